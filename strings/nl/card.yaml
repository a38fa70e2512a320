# Dutch, model-translated from strings/en/card.yaml.
common:
  card_inverter: Omvormer
  card_hide_next_steps: Volgende stappen verbergen
  card_optimizer: Optimalisatie
  card_doing_normal: Normale werking
  card_doing_charge: Laadt
  card_doing_discharge: Ontlaadt
  card_doing_hold: Houdt vast
  card_doing_idle: In rust
  card_doing_block_charging: Laden geblokkeerd
  card_asked_charge: Gevraagd om te laden
  card_asked_discharge: Gevraagd om te ontladen
  card_asked_hold: Gevraagd om niet te ontladen
  card_asked_idle: Gevraagd om niet te laden of te ontladen
  card_asked_block_charging: Gevraagd om niet te laden
  card_link_up: Verbonden
  card_link_down: De omvormer antwoordt niet
  card_link_asleep: De omvormer slaapt
  card_offline: Geen verbinding met Home Assistant
  card_verdict_starting: Controleren of de batterij volgt
  card_verdict_following: De batterij volgt
  card_verdict_limited: De batterij zit aan een limiet
  card_own_schedule: Het eigen schema van de omvormer loopt.
  card_price_now: nu per kWh
  card_grid: Net
  card_from_grid: Uit net
  card_to_grid: Naar net
  card_battery: Batterij
  card_from_battery: Uit batterij
  card_to_battery: Naar batterij
  card_reason_normal: De omvormer regelt de batterij zelf.
  card_reason_self_use: De omvormer regelt de batterij zelf. Ingrijpen zou niet lonen.
  card_reason_export_stopped: Terugleveren zou nu geld kosten.
  card_reason_import_limit: "Niet laden uit het net: het huis heeft alles nodig wat je afnamelimiet toestaat."
  card_reason_grid_power_unknown: "Niet laden uit het net: de meter geeft geen waarde, dus je afnamelimiet is niet te bewaken."
  card_reason_flash_budget: De optimalisatie wijzigt tot middernacht niets meer, om het geheugen van de omvormer te sparen.
  card_reason_no_price_source: De optimalisatie heeft je stroomprijs nodig. {cause}
  card_by_optimizer: Bepaald door de optimalisatie
  card_by_plan: Bepaald door het laadplan
  card_by_self_test: Onderdeel van de zelftest
  card_by_card: Gestart op deze kaart
  card_by_automation: Gestart door “{name}”
  card_by_name: Met de naam “{name}”
  card_by_action: Gestart door een actie
  card_by_setpoint: Ingesteld door een energieplanner
  card_by_select: Gekozen bij “Batterijmodus”
  card_until: tot {time}
  card_no_end: geen eindtijd
  card_not_following: De batterij doet niet wat er is gevraagd. De zelftest laat zien wat op deze omvormer werkt.
  card_command_unknown: Het is onbekend wat de batterij doet. Misschien volgt ze nog haar laatste opdracht.
  card_undoing: De laatste opdracht is beëindigd, maar de omvormer moet dat nog te horen krijgen.
  card_still_exporting: De omvormer moest de teruglevering stoppen, maar volgens de meter levert hij nog terug.
  card_export_is_stopped: De teruglevering is gestopt. Zonnestroom die het huis en de batterij niet opnemen, blijft onbenut.
  card_waiting_for_link: Er kan niets veranderen tot de omvormer weer antwoordt.
  card_waiting_for_flash_budget: De volgende wijziging wacht tot middernacht, om het geheugen van de omvormer te sparen.
  card_waiting_for_grid: Het huis heeft de batterij nodig, dus de rest wacht tot het net terug is.
  card_waiting_for_export_stop: Het ontladen wacht zolang de teruglevering is gestopt.
  card_waiting_for_import_limit: De batterij levert aan het huis of laadt niet verder, om binnen je afnamelimiet te blijven.
  card_not_started_battery_full: "Er is niets gestart: de batterij is vol."
  card_not_started_battery_empty: "Er is niets gestart: de batterij is leeg."
  card_not_started_target_reached: "Er is niets gestart: met {level} heeft de batterij het doel van {target} al bereikt."
  card_misses_target: De batterij haalt het doel niet vóór de eindtijd.
  card_goal_needs_on: Er wordt pas voor een doel geladen als de optimalisatie aanstaat.
  card_prices_incomplete: Nog niet alle prijzen tot de eindtijd zijn bekend, dus het plan kan nog veranderen.
  card_own_price: Dit laadplan heeft eigen prijzen, zonder de belasting en toeslagen uit de instellingen van de omvormer.
  card_no_price: Dit laadplan heeft geen prijs, en zorgt dus alleen dat er op tijd is geladen.
  card_preview: Dit plan is een voorbeeld. De batterij volgt het niet.
  card_overridden: Het plan hieronder wacht zolang jij of een automatisering de batterij bestuurt.
  card_restricted: Het plan hieronder loopt door, behalve waar het ingaat tegen wat is gevraagd.
  card_no_control: De batterij van deze omvormer is niet aan te sturen.
  card_open_settings: Instellingen openen
  card_not_loaded: De omvormer is niet geladen. Blijft dat zo, kijk dan bij “Apparaten en diensten”.
  card_not_found: Bewerk deze kaart en kies een omvormer.
  card_unauthorized: Je mag deze omvormer niet bekijken.
  card_next_steps: Volgende stappen
  card_steps_done: "{done} van {all} klaar"
  card_step_price: Je stroomprijs
  card_step_price_note: Kies op de pagina die opent het tandwiel naast deze omvormer, en dan “Prijzen”.
  card_step_price_button: Instellen
  card_step_self_test: Test de batterij
  card_step_self_test_note: Laadt en ontlaadt hoogstens 15 minuten rustig, om te zien of de batterij volgt.
  card_step_self_test_button: Testen
  card_step_preview: Bekijk het plan
  card_step_preview_note: Zie wat de optimalisatie zou doen. Er verandert niets.
  card_step_preview_button: Tonen
  card_step_on: Begin met besparen
  card_step_on_note: De optimalisatie stuurt de batterij dan volgens dit plan.
  card_step_on_button: Aanzetten
  card_self_test: Zelftest
  card_test_passed: Geslaagd
  card_test_failed: Mislukt
  card_test_not_tested: Niet getest
  card_test_running: Bezig
  card_test_advice: Advies
  card_test_ends_by: Uiterlijk {time} klaar.
  card_test_stop: Test stoppen
  card_test_again: Opnieuw testen
  card_charge_now: Nu laden
  card_charge_now_hint: Laadt een uur, zo nodig uit het net
  card_hold: Vasthouden
  card_hold_hint: Voorkomt een uur lang dat de batterij ontlaadt
  card_charge_to: Laden tot…
  card_stop: Stop
  card_stop_hint: Beëindigt wat jij of een automatisering heeft gestart. De optimalisatie blijft zoals ze staat
  card_form_level: Laden tot
  card_form_by: Klaar om
  card_form_start: Start
  card_form_note: De batterij laadt op de goedkoopste momenten vóór die tijd.
  card_extend: "+1 u"
  card_extend_hint: Een uur langer
  card_cancel: Annuleren
  card_cancel_item: "Annuleren: {item}"
  card_waiting: wacht
  card_goal: Doel
  card_goal_missed: wordt niet op tijd gehaald
  card_charging_plan: Laadplan
  card_level_by: "{level} vóór {time}"
  card_to_buy: "Nog te laden: {energy} kWh voor ongeveer {cost}."
  card_to_charge: "Nog te laden: {energy} kWh."
  card_saved: Bespaard
  card_would_save: Zou hebben bespaard
  card_worth_it: Wat zou ik besparen?
  card_today: Vandaag
  card_this_month: Deze maand
  card_in_all: Totaal
  card_plan_saves: Dit plan bespaart naar verwachting ongeveer {amount}.
  card_savings_note: De besparing is berekend tegenover een batterij die alleen overtollige zonnestroom opslaat en aan het huis levert.
  card_savings_own_schedule: Wat het eigen schema van de omvormer al bespaart, telt dus mee.
  card_round_trip: De batterij geeft {share} terug van wat ze opneemt.
  card_round_trip_assumed: Aangenomen is dat de batterij {share} teruggeeft van wat ze opneemt.
  card_history: Geschiedenis
  card_estimate: Schatten uit mijn geschiedenis
  card_estimating: Je afgelopen weken worden doorgerekend. Dit kan een halve minuut duren.
  card_estimate_result: "In {days} dagen had de optimalisatie {saving} bespaard: een rekening van {with} in plaats van {without}."
  card_estimate_too_few: "Te weinig dagen hebben zowel meetwaarden als prijzen: {days}. Probeer het over een paar dagen opnieuw."
  card_estimate_battery_export: Teruglevering uit de batterij toestaan zou {amount} extra opleveren.
  card_estimate_full_power: Laden op vol vermogen zou {amount} extra opleveren.
  card_nothing: niets
  card_estimate_guessed_sun: Waar geen zonnevoorspelling was bewaard, is de zon geschat uit de dagen ervoor.
  card_chart: De afgelopen dag van de batterij en haar plan. Met de pijltoetsen kies je een periode.
  card_hint: Tik op de grafiek of wijs die aan voor details.
  card_now: Nu
  card_level: Batterijniveau
  card_level_after: Niveau erna
  card_to_level: tot {level}
  card_at_level: op {level}
  card_prices: Prijs ({currency}/kWh)
  card_import_price: Afname
  card_export_price: Teruglevering
  card_estimated: Geschat
  card_export_stopped: Geen teruglevering
  card_powers: Vermogen (kW)
  card_pv_power: Zon
  card_load_power: Huis
  card_import_cap: Piekgrens
  card_mode_normal: Normaal
  card_mode_charge: Laden
  card_mode_discharge: Ontladen
  card_mode_hold: Vasthouden
  card_mode_idle: Rust
  card_mode_block_charging: Laden blokkeren
  card_mode_open: Nog niet gepland
  card_mode_unknown: Gemeten
  card_nothing_planned: De batterij blijft dit hele plan in normale werking.
  card_later: Later in het plan
  card_past: De afgelopen 24 uur
  card_recorded: Wat er aan de batterij is gevraagd, en wat er is gemeten.
  card_plan_charge: Dit is een van de goedkoopste momenten vóór de eindtijd.
  card_plan_hold: De lading wordt bewaard voor het doel. Terugkopen zou niets besparen.
  card_plan_normal: Er is geen laden gepland.
