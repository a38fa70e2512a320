# German, model-translated from strings/en/optimizer.yaml.
services:
  get_plan:
    name: Plan des Optimierers abrufen
    description: Liefert, was die Batterie in jedem Zeitraum tun soll und warum, mit den verwendeten Preisen und Prognosen.
    fields:
      device_id:
        name: Wechselrichter
        description: Der Wechselrichter, für den die Aktion gilt.
entity:
  select:
    optimizer:
      name: Optimierer
      state:
        'off': Aus
        preview: Vorschau
        'on': Ein
  sensor:
    optimizer_status:
      name: Optimiererstatus
      state:
        'off': Aus
        preview: Vorschau
        normal: Eigenverbrauch
        hold: Hält
        block_charging: Sperrt das Laden
        charge: Lädt
        discharge: Entlädt
        overridden: Übersteuert
        paused: Pausiert
        resting: Ruht nach einem Fehler
      state_attributes:
        reason:
          name: Grund
        reason_key:
          name: Schlüssel des Grundes
        reason_time:
          name: Zeit im Grund
        reason_price:
          name: Preis im Grund
        prices_known_until:
          name: Preise bekannt bis
        price_problem:
          name: Preisproblem
        price_entity:
          name: Preisentität mit dem Problem
        price_warning:
          name: Preiswarnung
    monthly_peak:
      name: Monatsspitze
      state_attributes:
        peak_start:
          name: Beginn der Spitze
        billed_peak:
          name: Abgerechnete Spitze
    optimizer_savings:
      name: Ersparnis des Optimierers
      state_attributes:
        preview_savings:
          name: Ersparnis in der Vorschau
        savings_today:
          name: Ersparnis heute
        savings_this_month:
          name: Ersparnis diesen Monat
        preview_savings_today:
          name: Ersparnis in der Vorschau heute
        preview_savings_this_month:
          name: Ersparnis in der Vorschau diesen Monat
        round_trip_efficiency:
          name: Speicherwirkungsgrad
        round_trip_source:
          name: Quelle des Speicherwirkungsgrads
          state:
            option: In den Optionen eingestellt
            measured: Gemessen
            conversion_assumed: Gemessen, mit angenommenen Verlusten des Wechselrichters
            assumed: Angenommen
exceptions:
  optimizer_self_use:
    message: 'Eigenverbrauch: Kein Befehl würde genug sparen'
  optimizer_hold_for_higher_price:
    message: 'Halten: Strom kostet ab {time} mehr'
  optimizer_hold_for_export:
    message: 'Halten: Einspeisung bringt ab {time} {price} pro kWh'
  optimizer_hold_for_goal:
    message: "Halten: Du hast für {time} einen Ladezustand vorgegeben"
  optimizer_charge_for_goal:
    message: "Laden: Du hast für {time} einen Ladezustand vorgegeben"
  optimizer_charge_lowered_for_peak:
    message: Lädt langsamer, um eine neue Monatsspitze zu vermeiden
  optimizer_peak_cap:
    message: Die Batterie versorgt vorerst das Haus, um eine neue Monatsspitze zu vermeiden
  optimizer_hold_for_peak:
    message: "Halten: Die Energie wird aufgehoben, um eine neue Monatsspitze zu vermeiden"
  optimizer_charge_for_peak:
    message: "Laden: Die Energie wird gebraucht, um eine neue Monatsspitze zu vermeiden"
  optimizer_hold_grid_is_cheaper:
    message: 'Halten: Mit {price} pro kWh ist das Netz günstiger als die Batterie'
  optimizer_export_sun_store_later:
    message: 'Solarstrom wird für {price} pro kWh eingespeist: Die Batterie lädt ab {time} günstiger'
  optimizer_export_sun:
    message: 'Solarstrom wird eingespeist: {price} pro kWh ist mehr, als das Speichern sparen würde'
  optimizer_room_for_sun:
    message: 'Platz in der Batterie lassen: Ab {time} ginge Solarstrom verloren oder seine Einspeisung würde Geld kosten'
  optimizer_charge_negative_price:
    message: 'Laden: Der Preis liegt mit {price} pro kWh unter null'
  optimizer_charge_for_higher_price:
    message: 'Laden: Strom kostet ab {time} mehr'
  optimizer_charge_for_export:
    message: 'Laden: Einspeisung bringt ab {time} {price} pro kWh'
  optimizer_charge_low_price:
    message: 'Laden: Strom ist mit {price} pro kWh günstig'
  optimizer_discharge_high_price:
    message: 'Entladen: Einspeisung bringt {price} pro kWh, mehr als das Aufheben sparen würde'
  optimizer_discharge_for_cheaper_refill:
    message: 'Entladen: Einspeisung bringt {price} pro kWh, und die Batterie lädt ab {time} günstiger'
  optimizer_off:
    message: Der Optimierer ist aus
  optimizer_starting:
    message: Der erste Plan wird erstellt
  optimizer_no_price_source:
    message: 'Pausiert: Es ist kein Bezugspreis eingestellt. Wähle einen in den Optionen der Integration. {cause}'
  optimizer_no_price:
    message: 'Pausiert: Für jetzt gibt es keinen Preis. {cause}'
  optimizer_no_capacity:
    message: 'Pausiert: {cause}'
  optimizer_not_allowed:
    message: 'Pausiert: {cause}'
  optimizer_no_load:
    message: 'Pausiert: Der Hausverbrauch ist unbekannt, und es gibt keinen Verlauf dazu.'
  optimizer_soc_unknown:
    message: 'Pausiert: Der Ladestand der Batterie ist unbekannt.'
  optimizer_no_connection:
    message: 'Pausiert: Der Wechselrichter antwortet nicht.'
  optimizer_power_cut:
    message: 'Pausiert: Der Strom ist ausgefallen, und das Haus braucht die Batterie.'
  optimizer_refused:
    message: 'Pausiert: Der Wechselrichter hat den Befehl nicht angenommen. {cause}'
  optimizer_error:
    message: 'Pausiert: Ein unerwarteter Fehler ist aufgetreten. Einzelheiten stehen im Protokoll.'
  optimizer_resting:
    message: Ruht bis {time}, weil ein Befehl fehlgeschlagen ist. {cause}
  optimizer_other_command:
    message: 'Wartet: Ein anderer Befehl steuert die Batterie'
  optimizer_charging_plan:
    message: 'Wartet: Ein Ladeplan steuert die Batterie'
  optimizer_charge_lowered:
    message: 'Lädt langsamer: Das Haus ist nahe an der höchsten Bezugsleistung'
  optimizer_import_limit:
    message: 'Eigenverbrauch: Das Haus braucht die höchste Bezugsleistung selbst'
  optimizer_grid_power_unknown:
    message: 'Eigenverbrauch: Die Netzleistung ist unbekannt, daher lässt sich die höchste Bezugsleistung nicht einhalten'
  optimizer_flash_budget:
    message: 'Eigenverbrauch bis Mitternacht: Der heutige Anteil an Schreibvorgängen im Flash-Speicher des Wechselrichters ist verbraucht'
  optimizer_fault_wrong_direction:
    message: Die Batterie lief in die falsche Richtung.
  optimizer_fault_export_limit:
    message: Der Wechselrichter hat mehr eingespeist, als seine Grenze erlaubt.
  optimizer_fault_taken_over:
    message: Eine andere Steuerung hat den Befehl ersetzt.
  optimizer_fault_soc_unknown:
    message: Der Ladestand der Batterie ging verloren.
  optimizer_fault_failed:
    message: Der Wechselrichter hat den Befehl nicht mehr angenommen.
  would_not_expire:
    message: Die Befehle dieses Wechselrichters laufen nicht ab, daher erzwingt der Optimierer kein Entladen.
issues:
  optimizer_paused:
    title: Der Optimierer von {name} pausiert
    description: |-
      {reason}

      {name} folgt so lange seinem eigenen Programm. Der Optimierer macht von selbst weiter, sobald die Ursache behoben ist.
  optimizer_resting:
    title: Der Optimierer von {name} ruht nach einem Fehler
    description: |-
      {reason}

      {name} folgt so lange seinem eigenen Programm. Drücke „Selbsttest“, um zu sehen, welche Befehle funktionieren. Um die Ruhezeit früher zu beenden, schalte den Optimierer aus und wieder ein.
  optimizer_second_battery:
    title: Zwei Batterieoptimierer sind eingeschaltet
    description: |-
      Der Optimierer ist sowohl für {name} als auch für {other} eingeschaltet. Zwei Batterien hinter einem Zähler werden nicht unterstützt: Jede würde für das ganze Haus planen, und eine könnte aus der anderen laden.

      Schalte einen Optimierer aus. Hat jede Batterie einen eigenen Zähler, ignoriere diese Meldung.
