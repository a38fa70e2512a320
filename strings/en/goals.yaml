services:
  set_battery_goal:
    name: Set a battery goal
    description: Has the optimizer make sure of a battery level by a time, for a storm or a planned outage. It counts on the sun and the house, and buys the rest when power is cheapest.
    fields:
      device_id:
        name: Inverter
        description: The inverter whose battery is to be ready.
      target_soc:
        name: Target level
        description: The battery is to have at least this.
      ready_by:
        name: Ready by
        description: Up to seven days ahead. In YAML it may also be a time of day, which means the next time that it comes round.
      until:
        name: Keep until
        description: The level is kept until this time. The battery still supplies the house in a power cut.
      request:
        name: Name
        description: Goals with different names stand side by side. A new goal replaces the one with the same name.
  clear_battery_goal:
    name: Clear a battery goal
    description: Drops one goal, or all of them.
    fields:
      device_id:
        name: Inverter
        description: The inverter that has the goal.
      request:
        name: Name
        description: The goal to drop. Leave it empty to drop all.
exceptions:
  goal_needs_optimizer:
    message: A goal is part of the optimizer’s plan. Set “Optimizer” to On, or to Preview to try it without charging.
  too_many_goals:
    message: At most {maximum} goals can stand at a time. Clear one first.
  bad_goal_end:
    message: The value of {field} must lie within {days} days after the goal’s time, and “{value}” does not.
  goal_in_preview:
    message: In Preview nothing will charge for the goal of {target_soc} % at {ready_by}.
  goal_in_off:
    message: While the optimizer is off, nothing will charge for the goal of {target_soc} % at {ready_by}.
  goal_out_of_reach:
    message: The goal of {target_soc} % at {ready_by} cannot be met. The battery comes as near as it can.
  optimizer_near_goal:
    message: The inverter runs its own program around a goal’s time, so that the battery can supply the house in an outage
issues:
  goal_missed:
    title: "The battery of {name} missed a goal"
    description: |-
      The battery was to have {target_soc} % at {ready_by}, and had {soc} % at {read_at}.

      The history of “Optimizer status” shows what the optimizer was doing. The usual causes are too little time, a low charge power, a maximum level or an import limit, another command, or a lost connection. The self-test shows whether the inverter follows commands.

      This message goes away when a goal is met.
