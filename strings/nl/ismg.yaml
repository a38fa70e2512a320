# Dutch, model-translated from strings/en/ismg.yaml.
config:
  error:
    invalid_serial_number: &invalid_serial_number “{serial}” is geen serienummer van een ISMG, want dat heeft 11 cijfers. Verbeter het, of laat het leeg en vul de unit-ID in.
    nothing_answers_ismg: "{endpoint} neemt de verbinding aan, maar er antwoordt niets (geprobeerde unit-ID’s: {unit_ids}). Een ISMG kan af fabriek elke unit-ID tot en met 250 hebben. Vul daarom het serienummer van het typeplaatje in, of controleer het ingevulde nummer. Hij antwoordt alleen bij daglicht. Controleer ook de lijninstellingen van de gateway en de draden A en B."
    nothing_else_answers_ismg: "Al toegevoegd op {endpoint}: {name}. Verder antwoordt daar geen omvormer (geprobeerde unit-ID’s: {unit_ids}). Wil je er nog een toevoegen, vul dan het serienummer van zijn typeplaatje in, of controleer het ingevulde nummer. Hij antwoordt alleen bij daglicht."
exceptions:
  invalid_serial_number:
    message: *invalid_serial_number
  still_feeding_in:
    message: De omvormer heeft de stopopdracht bevestigd, maar levert nog. Controleer zo meteen zijn status.
  stop_unconfirmed:
    message: De omvormer heeft de stopopdracht bevestigd, maar meldt niet dat hij is gestopt. Misschien gaat hij weer leveren. Controleer zo meteen zijn status.
  address_change_unconfirmed:
    message: De omvormer antwoordt niet op unit-ID {old} en ook niet op {new}. Komt hij bij daglicht niet terug, herconfigureer hem dan met unit-ID {new}.
names:
  pv_dc_energy: Zonne-energie vóór omzetting
  pvn_energy: String {n} energie
  output_time: Leveringstijd
  output_time_today: Leveringstijd vandaag
  grid_impedance: Netimpedantie
  relay_count: Schakelingen netrelais
  last_trip_voltage: Netspanning laatste uitval
  last_trip_frequency: Netfrequentie laatste uitval
  display_brand: Merk op het display
  display_type: Type op het display
  display_language: Displaytaal
  operating_stage: Bedrijfsfase
  grid_country: Land van de netnorm
  impedance_check: Controle netimpedantie
  stop: Stoppen
  overfrequency_trip_offset: Overfrequentiegrens boven nominaal
  overfrequency_trip_cycles: Overfrequentie perioden
  underfrequency_trip_offset: Onderfrequentiegrens onder nominaal
  underfrequency_trip_cycles: Onderfrequentie perioden
  overvoltage_trip: Overspanningsgrens
  overvoltage_trip_cycles: Overspanning perioden
  undervoltage_trip: Onderspanningsgrens
  undervoltage_trip_cycles: Onderspanning perioden
  impedance_jump_trip: Grens impedantiesprong
  impedance_trip: Grens netimpedantie
  leakage_jump_trip: Grens lekstroomsprong
  leakage_trip: Grens lekstroom
  insulation_trip: Grens isolatieweerstand
  clamp_voltage: Grens spanningsstijging
  clamp_voltage_time: Tijd boven grens spanningsstijging
states:
  operating_stage:
    initializing: Initialiseert
    detecting_frequency: Bepaalt netfrequentie
    restarting: Herstart
    waiting: Wacht
    checking_grid: Controleert het net
    feeding_in: Levert
    fault: Storing
    idle: In rust
    default: Standaardmodus
    stopped: Gestopt
    calibrating: Kalibreert
  grid_country:
    germany: Duitsland
    italy: Italië
    taiwan: Taiwan
    special: Speciaal
    usa: VS
    spain: Spanje
  display_language:
    english: Engels
    italian: Italiaans
    spanish: Spaans
    french: Frans
    german: Duits
