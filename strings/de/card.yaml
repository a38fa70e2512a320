common:
  card_inverter: Wechselrichter
  card_optimizer: Optimierer
  card_saved: Gespart
  card_would_save: Hätte gespart
  # What the battery does now
  card_doing_normal: Normalbetrieb
  card_doing_charge: Lädt
  card_doing_discharge: Entlädt
  card_doing_hold: Hält die Ladung
  card_doing_idle: Ruht
  card_doing_block_charging: Laden gesperrt
  card_taking: lädt mit {power}
  card_giving: liefert {power}
  card_resting: kein Fluss
  card_no_reading: kein Messwert vom Wechselrichter
  # Why, and who asked for it
  card_asked_charge: Soll laden
  card_asked_discharge: Soll entladen
  card_asked_hold: Soll nicht entladen
  card_asked_idle: Soll weder laden noch entladen
  card_asked_block_charging: Soll nicht laden
  card_target: bis {level}
  card_goal: "Ziel: {level} bis {time}."
  card_to_buy: "Noch zu laden: {energy} kWh für etwa {cost}."
  card_by_inverter: Der Wechselrichter folgt seinem eigenen Programm
  card_by_optimizer: Vom Optimierer entschieden
  card_by_plan: Vom Ladeplan entschieden
  card_by_request: Anforderung „{name}“
  card_by_action: Durch eine Aktion erteilt
  card_by_setpoint: Als Leistungssollwert erteilt
  card_by_select: In „Batteriemodus“ gewählt
  card_until: bis {time}
  card_no_end: ohne Endzeit
  # Notices
  card_not_following: Die Batterie folgt diesem Befehl nicht.
  card_undoing: Der letzte Befehl ist beendet, aber der Wechselrichter hat das noch nicht erhalten.
  card_waiting_for_link: Eine Anforderung wartet, bis der Wechselrichter wieder antwortet.
  card_waiting_for_flash_budget: Eine Anforderung wartet bis Mitternacht, um den Speicher des Wechselrichters zu schonen.
  card_waiting_for_grid: Eine Anforderung wartet, bis das Netz wieder da ist.
  card_misses_target: Die Batterie wird das Ziel bis zur Frist nicht erreichen.
  card_prices_incomplete: Einige Preise bis zur Frist sind noch nicht veröffentlicht. Der Plan kann sich daher ändern.
  card_preview: Dieser Plan ist eine Vorschau. Die Batterie folgt ihm nicht.
  card_overridden: Solange diese Anforderung besteht, hat sie Vorrang vor dem Plan unten.
  card_optimizer_off: Es gibt keinen Plan. Wähle „Vorschau“, um zu sehen, was der Optimierer tun würde, ohne etwas zu ändern. Er braucht deinen Strompreis, den du in den Optionen des Wechselrichters angibst.
  card_no_plan: Es gibt keinen Plan. Der Optimierer erstellt einen, ebenso die Aktion „In den günstigsten Stunden laden“.
  card_no_control: Dieser Wechselrichter hat keine steuerbare Batterie. Daher gibt es keinen Plan.
  card_open_settings: Einstellungen öffnen
  card_not_loaded: Der Wechselrichter ist nicht geladen. Bleibt das so, sieh unter „Geräte & Dienste“ nach.
  card_not_found: Bearbeite diese Karte und wähle einen Wechselrichter.
  card_unauthorized: Du darfst diesen Wechselrichter nicht sehen.
  # The chart
  card_chart: Der Plan der Batterie. Die Pfeiltasten wählen einen Zeitraum.
  card_hint: Tippe oder zeige für Details auf das Diagramm.
  card_now: Jetzt
  card_battery: Batterie
  card_level: Ladezustand
  card_level_after: Stand danach
  card_prices: Preis ({currency}/kWh)
  card_import_price: Bezug
  card_export_price: Einspeisung
  card_estimated: Geschätzt
  card_powers: Prognose (kW)
  card_pv_power: Sonne
  card_load_power: Haus
  card_from_grid: Aus dem Netz
  card_to_grid: Ins Netz
  card_mode_normal: Normal
  card_mode_charge: Laden
  card_mode_discharge: Entladen
  card_mode_hold: Halten
  card_mode_block_charging: Laden sperren
  card_mode_open: Noch nicht geplant
  card_nothing_planned: Die Batterie bleibt im ganzen Plan im Normalbetrieb.
  # The reasons of a charging plan
  card_plan_charge: Dies ist eine der günstigsten Zeiten vor der Frist.
  card_plan_hold: Die Ladung bleibt für das Ziel erhalten. Sie nachzukaufen würde nichts sparen.
  card_plan_normal: Es ist kein Laden geplant. Der gezeigte Stand lässt Sonne und Haus außer Acht.
  card_plan_over: Dies liegt nach der Frist des Ladeplans.
