"""A Home Assistant to try, with a simulated inverter of every make."""
