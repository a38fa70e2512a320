# Dutch, model-translated from strings/en/errors.yaml.
exceptions:
  cannot_connect:
    message: Kan geen verbinding maken met {endpoint}.
  port_busy:
    message: Een ander programma gebruikt {endpoint}.
  connection_lost:
    message: De verbinding met {endpoint} is verbroken.
  no_reply:
    message: De omvormer op unit-ID {unit_id} antwoordt niet.
  bad_reply:
    message: Het antwoord van de omvormer was verminkt.
  busy:
    message: De omvormer of zijn gateway kan de aanvraag nu niet verwerken (Modbus-exceptie {code}).
  refused:
    message: De omvormer heeft de aanvraag geweigerd (Modbus-exceptie {code}). Hij heeft dit register niet, of neemt deze waarde niet aan.
  line_settings_clash:
    message: Een andere omvormer gebruikt deze bus met andere instellingen ({settings}). Herconfigureer een van de twee.
  model_unclear:
    message: Uit de registers van de omvormer blijkt niet welk model het is.
  wrong_device:
    message: Op dit adres antwoordt een andere omvormer, dus er wordt niets gelezen of geschreven.
  wrong_make:
    message: Het apparaat op dit adres is van een ander merk.
  identity_changed:
    message: De firmware of de uitrusting van de omvormer is veranderd. Probeer het opnieuw als hij is herladen.
  does_not_fit:
    message: De waarde {value} past niet in het register.
  out_of_range:
    message: De waarde van {setting} moet van {minimum} tot en met {maximum} zijn, niet {value}.
  below_step:
    message: Deze omvormer stelt {setting} in met stappen van {step}, dus {value} zou 0 worden. Kies 0, of minstens {step}.
  outside_both_ranges:
    message: De waarde van {setting} moet binnen {first} of {second} liggen, en mag dus niet {value} zijn.
  too_small:
    message: De waarde van {field} moet minstens {minimum} zijn, niet {value}.
  not_a_number:
    message: De waarde van {field} moet een getal zijn, niet “{value}”.
  not_whole:
    message: De waarde van {field} moet een geheel getal zijn, niet {value}.
  not_an_option:
    message: "“{value}” is geen keuze voor {setting}. Je kunt kiezen uit: {options}."
  not_a_time:
    message: De waarde van {setting} moet een tijd zijn zoals 07:30, niet “{value}”.
  whole_hours_only:
    message: Deze omvormer bewaart alleen hele uren, dus {setting} kan niet {value} zijn.
  below_related:
    message: De waarde van {setting} moet minstens {limit} zijn, vanwege {related}.
  above_related:
    message: De waarde van {setting} mag hoogstens {limit} zijn, vanwege {related}.
  write_dropped:
    message: De omvormer heeft het schrijven naar register {address} bevestigd, maar de waarde niet bewaard. Misschien kent zijn firmware de instelling niet, of staat die deze waarde niet toe.
  not_writable:
    message: De instelling {setting} is op dit model niet te wijzigen.
  model_not_writable:
    message: Er wordt niets naar deze omvormer geschreven, omdat zijn registerindeling niet kon worden bevestigd.
  read_only:
    message: De “Toegang” van deze omvormer staat op “Alleen lezen”. Wil je dat wijzigen, kies dan “Configureer” en daarna “Wat Home Assistant mag wijzigen”.
  needs_installer:
    message: Hiervoor moet “Toegang” op “Installateur” staan. Kies “Configureer” en daarna “Wat Home Assistant mag wijzigen”.
  not_supported:
    message: De {model} ondersteunt deze actie niet.
  one_device:
    message: Kies precies één omvormer, niet {count}.
  bad_count:
    message: Eén aanvraag kan bij deze omvormer 1 tot en met {maximum} registers bevatten, niet {count}.
  bad_address:
    message: De registers vanaf {address} vallen niet allemaal binnen 0 tot en met 65535.
  schedule_not_writable:
    message: Het schema van deze omvormer is te lezen, maar niet te wijzigen.
  bad_schedule_shape:
    message: Het veld {section} moet de vorm hebben die get_schedule teruggeeft.
  no_such_slot:
    message: "Er is geen vrij tijdblok dat bij “{item}” past. Deze omvormer heeft: {available}."
  slot_incomplete:
    message: In het tijdblok “{item}” ontbreekt {field}.
  no_public_grid:
    message: De omvormer is los van het openbare net, dus de batterij moet het verbruik vrij kunnen volgen.
  slot_crosses_midnight:
    message: Het tijdblok “{slot}” loopt door tot na middernacht, en dat staat deze omvormer niet toe. Splits het in een blok dat om 23:59 eindigt en een dat om 00:00 begint.
  slots_overlap:
    message: De tijdblokken “{first}” en “{second}” overlappen.
  unknown_field:
    message: "Er is hier geen veld “{field}”. De velden zijn: {known}."
  one_bus_setting:
    message: Geef ofwel “Unit-ID” (unit_id) ofwel “Baudrate” (baudrate) op.
  address_in_use:
    message: Een ander apparaat op deze bus heeft unit-ID {unit_id}.
  baudrate_behind_gateway:
    message: De gateway zou zijn oude baudrate houden en de omvormer kwijtraken. Wijzig de baudrate via een seriële poort.
  baudrate_on_shared_bus:
    message: Er zitten meer omvormers op deze bus, en die zouden de oude baudrate houden.
  battery_not_readable:
    message: De spanning of het niveau van de batterij is onbekend, dus de opdracht is niet te berekenen.
