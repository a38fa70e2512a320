# German, model-translated from strings/en/ismg.yaml.
config:
  error:
    invalid_serial_number: &invalid_serial_number „{serial}“ ist keine Seriennummer eines ISMG, denn die hat 11 Ziffern. Korrigiere sie oder lass sie leer und gib die Unit-ID ein.
    nothing_answers_ismg: "{endpoint} nimmt eine Verbindung an, aber nichts antwortet (versuchte Unit-IDs: {unit_ids}). Ein ISMG hat ab Werk eine beliebige Unit-ID bis 250. Gib daher die Seriennummer vom Typenschild ein oder prüfe die eingegebene. Er antwortet nur bei Tageslicht. Prüfe auch die Schnittstelleneinstellungen des Gateways und die Adern A und B."
    nothing_else_answers_ismg: "Unter {endpoint} bereits hinzugefügt: {name}. Dort antwortet kein weiterer Wechselrichter (versuchte Unit-IDs: {unit_ids}). Um einen weiteren hinzuzufügen, gib die Seriennummer von seinem Typenschild ein oder prüfe die eingegebene. Er antwortet nur bei Tageslicht."
exceptions:
  invalid_serial_number:
    message: *invalid_serial_number
  still_feeding_in:
    message: Der Wechselrichter hat den Stoppbefehl bestätigt, speist aber noch ein. Prüfe gleich noch einmal seinen Status.
  stop_unconfirmed:
    message: Der Wechselrichter hat den Stoppbefehl bestätigt, meldet aber nicht, dass er gestoppt ist. Er kann wieder einspeisen. Prüfe gleich noch einmal seinen Status.
  address_change_unconfirmed:
    message: Der Wechselrichter antwortet weder unter der Unit-ID {old} noch unter {new}. Wenn er sich bei Tageslicht nicht wieder meldet, konfiguriere ihn mit der Unit-ID {new} neu.
names:
  pv_dc_energy: PV-Ertrag vor der Umwandlung
  pvn_energy: String {n} Energie
  output_time: Einspeisedauer
  output_time_today: Einspeisedauer heute
  grid_impedance: Netzimpedanz
  relay_count: Einschaltungen des Netzrelais
  last_trip_voltage: Netzspannung bei letzter Abschaltung
  last_trip_frequency: Netzfrequenz bei letzter Abschaltung
  display_brand: Marke im Display
  display_type: Typ im Display
  display_language: Displaysprache
  operating_stage: Betriebsphase
  grid_country: Land der Netznorm
  impedance_check: Netzimpedanzprüfung
  stop: Stoppen
  overfrequency_trip_offset: Überfrequenzabschaltung über Nennwert
  overfrequency_trip_cycles: Perioden bis zur Überfrequenzabschaltung
  underfrequency_trip_offset: Unterfrequenzabschaltung unter Nennwert
  underfrequency_trip_cycles: Perioden bis zur Unterfrequenzabschaltung
  overvoltage_trip: Überspannungsabschaltung
  overvoltage_trip_cycles: Perioden bis zur Überspannungsabschaltung
  undervoltage_trip: Unterspannungsabschaltung
  undervoltage_trip_cycles: Perioden bis zur Unterspannungsabschaltung
  impedance_jump_trip: Abschaltschwelle für Netzimpedanzsprung
  impedance_trip: Abschaltschwelle für Netzimpedanz
  leakage_jump_trip: Abschaltschwelle für Ableitstromsprung
  leakage_trip: Abschaltschwelle für Ableitstrom
  insulation_trip: Abschaltschwelle für Isolationswiderstand
  clamp_voltage: Spannungssteigerungsgrenze
  clamp_voltage_time: Zulässige Zeit über der Spannungssteigerungsgrenze
states:
  operating_stage:
    initializing: Initialisierung
    detecting_frequency: Erkennt die Netzfrequenz
    restarting: Startet neu
    waiting: Wartet
    checking_grid: Prüft das Netz
    feeding_in: Speist ein
    fault: Störung
    idle: Leerlauf
    default: Standardmodus
    stopped: Gestoppt
    calibrating: Kalibrierung
  grid_country:
    germany: Deutschland
    italy: Italien
    taiwan: Taiwan
    special: Sondereinstellung
    usa: USA
    spain: Spanien
  display_language:
    english: Englisch
    italian: Italienisch
    spanish: Spanisch
    french: Französisch
    german: Deutsch
