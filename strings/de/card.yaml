common:
  card_inverter: Wechselrichter
  card_hide_next_steps: Nächste Schritte ausblenden
  card_optimizer: Optimierer
  # What the battery does now
  card_doing_normal: Normalbetrieb
  card_doing_charge: Lädt
  card_doing_discharge: Entlädt
  card_doing_hold: Hält die Ladung
  card_doing_idle: Ruht
  card_doing_block_charging: Laden gesperrt
  card_asked_charge: Soll laden
  card_asked_discharge: Soll entladen
  card_asked_hold: Soll nicht entladen
  card_asked_idle: Soll weder laden noch entladen
  card_asked_block_charging: Soll nicht laden
  card_link_up: Verbunden
  card_link_down: Der Wechselrichter antwortet nicht
  card_link_asleep: Der Wechselrichter schläft
  card_offline: Keine Verbindung zu Home Assistant
  card_verdict_starting: Es wird geprüft, ob die Batterie folgt
  card_verdict_following: Die Batterie folgt
  card_verdict_limited: Die Batterie ist an einer Grenze
  card_own_schedule: Der eigene Zeitplan des Wechselrichters läuft.
  card_price_now: je kWh jetzt
  card_grid: Netz
  card_from_grid: Vom Netz
  card_to_grid: Ins Netz
  card_battery: Batterie
  card_from_battery: Aus Batterie
  card_to_battery: In Batterie
  # The optimizer's reasons, where a homeowner would put them differently
  card_reason_normal: Der Wechselrichter steuert die Batterie selbst.
  card_reason_self_use: Der Wechselrichter steuert die Batterie selbst. Ein Eingriff lohnt sich nicht.
  card_reason_export_stopped: Einspeisen würde jetzt Geld kosten.
  card_reason_import_limit: "Kein Laden aus dem Netz: Das Haus braucht alles, was deine Bezugsgrenze erlaubt."
  card_reason_grid_power_unknown: "Kein Laden aus dem Netz: Der Zähler liefert keinen Wert, daher ließe sich deine Bezugsgrenze nicht einhalten."
  card_reason_flash_budget: Der Optimierer ändert bis Mitternacht nichts mehr, um den Speicher des Wechselrichters zu schonen.
  card_reason_no_price_source: Der Optimierer braucht deinen Strompreis. {cause}
  # Who asked for it
  card_by_optimizer: Vom Optimierer entschieden
  card_by_plan: Vom Ladeplan entschieden
  card_by_self_test: Teil des Selbsttests
  card_by_card: Auf dieser Karte gestartet
  card_by_automation: Gestartet von „{name}“
  card_by_name: "Name: „{name}“"
  card_by_action: Durch eine Aktion gestartet
  card_by_setpoint: Von einem Energieplaner vorgegeben
  card_by_select: In „Batteriemodus“ gewählt
  card_until: bis {time}
  card_no_end: ohne Endzeit
  # Notices
  card_not_following: Die Batterie tut nicht, was sie soll. Der Selbsttest zeigt, was an diesem Wechselrichter funktioniert.
  card_command_unknown: Was die Batterie tut, ist unbekannt. Sie folgt vielleicht noch ihrem letzten Befehl.
  card_undoing: Der letzte Befehl ist beendet, aber der Wechselrichter hat das noch nicht erhalten.
  card_still_exporting: Der Wechselrichter soll nicht einspeisen, aber der Zähler zeigt, dass er es noch tut.
  card_export_is_stopped: Die Einspeisung ist gestoppt. Solarstrom, den Haus und Batterie nicht aufnehmen, bleibt ungenutzt.
  card_waiting_for_link: Bis der Wechselrichter wieder antwortet, lässt sich nichts ändern.
  card_waiting_for_flash_budget: Die nächste Änderung wartet bis Mitternacht, um den Speicher des Wechselrichters zu schonen.
  card_waiting_for_grid: Das Haus braucht die Batterie. Alles andere wartet, bis das Netz wieder da ist.
  card_waiting_for_export_stop: Ein Entladen wartet, solange die Einspeisung gestoppt ist.
  card_waiting_for_import_limit: Die Batterie versorgt das Haus oder lädt nicht weiter, damit deine Bezugsgrenze eingehalten wird.
  card_not_started_battery_full: "Es wurde nichts gestartet: Die Batterie ist voll."
  card_not_started_battery_empty: "Es wurde nichts gestartet: Die Batterie ist leer."
  card_not_started_target_reached: "Es wurde nichts gestartet: Mit {level} hat die Batterie das Ziel von {target} schon erreicht."
  card_misses_target: Die Batterie wird das Ziel bis zur Frist nicht erreichen.
  card_goal_needs_on: Für ein Ziel wird erst geladen, wenn der Optimierer eingeschaltet ist.
  card_prices_incomplete: Einige Preise bis zur Frist sind noch nicht veröffentlicht. Der Plan kann sich daher ändern.
  card_own_price: Dieser Ladeplan hat eigene Preise, ohne die Steuern und Gebühren aus den Einstellungen des Wechselrichters.
  card_no_price: Dieser Ladeplan hat keinen Preis und lädt daher nur rechtzeitig.
  card_preview: Dieser Plan ist eine Vorschau. Die Batterie folgt ihm nicht.
  card_overridden: Der Plan unten wartet, solange du oder eine Automation die Batterie steuert.
  card_restricted: Der Plan unten läuft weiter, außer wo er dem Verlangten widerspräche.
  card_no_control: Die Batterie dieses Wechselrichters lässt sich nicht steuern.
  card_open_settings: Einstellungen öffnen
  card_not_loaded: Der Wechselrichter ist nicht geladen. Bleibt das so, sieh unter „Geräte & Dienste“ nach.
  card_not_found: Bearbeite diese Karte und wähle einen Wechselrichter.
  card_unauthorized: Du darfst diesen Wechselrichter nicht sehen.
  # The next steps
  card_next_steps: Nächste Schritte
  card_steps_done: "{done} von {all} erledigt"
  card_step_price: Dein Strompreis
  card_step_price_note: Wähle auf der nächsten Seite das Zahnrad neben diesem Wechselrichter, dann „Preise“.
  card_step_price_button: Angeben
  card_step_self_test: Batterie testen
  card_step_self_test_note: Lädt und entlädt bis zu 15 Minuten lang sanft, um zu sehen, ob sie folgt.
  card_step_self_test_button: Testen
  card_step_preview: Plan ansehen
  card_step_preview_note: Sieh, was der Optimierer tun würde. Er ändert nichts.
  card_step_preview_button: Zeigen
  card_step_on: Sparen lassen
  card_step_on_note: Der Optimierer steuert die Batterie dann nach diesem Plan.
  card_step_on_button: Einschalten
  # The self-test
  card_self_test: Selbsttest
  card_test_passed: Bestanden
  card_test_failed: Nicht bestanden
  card_test_not_tested: Nicht geprüft
  card_test_running: Läuft
  card_test_advice: Hinweis
  card_test_ends_by: Er endet spätestens um {time}.
  card_test_stop: Test beenden
  card_test_again: Erneut testen
  # Stepping in
  card_charge_now: Jetzt laden
  card_charge_now_hint: Lädt eine Stunde lang, wenn nötig aus dem Netz
  card_hold: Halten
  card_hold_hint: Verhindert eine Stunde lang das Entladen
  card_charge_to: Laden auf…
  card_stop: Stopp
  card_stop_hint: Beendet, was du oder eine Automation gestartet hat. Der Optimierer bleibt, wie er ist
  card_form_level: Laden auf
  card_form_by: Bis
  card_form_start: Starten
  card_form_note: Geladen wird zu den günstigsten Zeiten davor.
  card_extend: "+1 h"
  card_extend_hint: Eine Stunde länger
  card_cancel: Abbrechen
  card_cancel_item: "Abbrechen: {item}"
  card_waiting: wartet
  card_goal: Ziel
  card_goal_missed: wird nicht rechtzeitig erreicht
  card_charging_plan: Ladeplan
  card_level_by: "{level} bis {time}"
  card_to_buy: "Noch zu laden: {energy} kWh für etwa {cost}."
  card_to_charge: "Noch zu laden: {energy} kWh."
  # Savings
  card_saved: Gespart
  card_would_save: Hätte gespart
  card_worth_it: Was würde ich sparen?
  card_today: Heute
  card_this_month: Dieser Monat
  card_in_all: Insgesamt
  card_plan_saves: Dieser Plan sollte etwa {amount} sparen.
  card_savings_note: Verglichen wird mit einer Batterie, die nur übrigen Solarstrom speichert und das Haus versorgt.
  card_savings_own_schedule: Darin steckt also auch, was der eigene Zeitplan des Wechselrichters schon spart.
  card_round_trip: Die Batterie gibt {share} dessen zurück, was sie aufnimmt.
  card_round_trip_assumed: Angenommen wird, dass die Batterie {share} dessen zurückgibt, was sie aufnimmt.
  card_history: Verlauf
  card_estimate: Aus meinem Verlauf schätzen
  card_estimating: Deine letzten Wochen werden nachgerechnet. Das kann eine halbe Minute dauern.
  card_estimate_result: "In {days} Tagen hätte der Optimierer {saving} gespart: Kosten von {with} statt {without}."
  card_estimate_too_few: "Zu wenige Tage haben Messwerte und Preise: {days}. Versuche es in ein paar Tagen wieder."
  card_estimate_battery_export: Einspeisen aus der Batterie brächte zusätzlich {amount}.
  card_estimate_full_power: Laden mit voller Leistung brächte zusätzlich {amount}.
  card_nothing: nichts
  card_estimate_guessed_sun: Wo keine Solarprognose aufgezeichnet war, wurde die Sonne nach den Vortagen geschätzt.
  # The chart
  card_chart: Der letzte Tag der Batterie und ihr Plan. Die Pfeiltasten wählen einen Zeitraum.
  card_hint: Tippe oder zeige für Details auf das Diagramm.
  card_now: Jetzt
  card_level: Ladezustand
  card_level_after: Stand danach
  card_to_level: bis {level}
  card_at_level: bei {level}
  card_prices: Preis ({currency}/kWh)
  card_import_price: Bezug
  card_export_price: Einspeisung
  card_estimated: Geschätzt
  card_export_stopped: Keine Einspeisung
  card_powers: Leistung (kW)
  card_pv_power: Sonne
  card_load_power: Haus
  card_import_cap: Spitzengrenze
  card_mode_normal: Normal
  card_mode_charge: Laden
  card_mode_discharge: Entladen
  card_mode_hold: Halten
  card_mode_idle: Ruhen
  card_mode_block_charging: Laden sperren
  card_mode_open: Noch nicht geplant
  card_mode_unknown: Gemessen
  card_nothing_planned: Die Batterie bleibt im ganzen Plan im Normalbetrieb.
  card_later: Später im Plan
  card_past: Die letzten 24 Stunden
  card_recorded: Was die Batterie tun sollte und was gemessen wurde.
  # The reasons of a charging plan
  card_plan_charge: Dies ist eine der günstigsten Zeiten vor der Frist.
  card_plan_hold: Die Ladung bleibt für das Ziel erhalten. Sie nachzukaufen würde nichts sparen.
  card_plan_normal: Es ist kein Laden geplant.
