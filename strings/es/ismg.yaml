# Spanish, model-translated from strings/en/ismg.yaml.
config:
  error:
    invalid_serial_number: &invalid_serial_number «{serial}» no es el número de serie de un ISMG, que tiene 11 dígitos. Corrígelo, o déjalo vacío e introduce el ID de unidad.
    nothing_answers_ismg: "{endpoint} acepta la conexión, pero nada responde (ID de unidad probados: {unit_ids}). Un ISMG sale de fábrica con cualquier ID de unidad hasta 250, así que introduce el número de serie de su etiqueta, o revisa el que has introducido. Solo responde con luz de día. Comprueba también los ajustes de línea de la pasarela y los cables A y B."
    nothing_else_answers_ismg: "Ya añadido en {endpoint}: {name}. Allí no responde ningún otro inversor (ID de unidad probados: {unit_ids}). Para añadir otro, introduce el número de serie de su etiqueta, o revisa el que has introducido. Solo responde con luz de día."
exceptions:
  invalid_serial_number:
    message: *invalid_serial_number
  still_feeding_in:
    message: El inversor ha confirmado el comando de parada, pero sigue inyectando. Comprueba su estado dentro de un momento.
  stop_unconfirmed:
    message: El inversor ha confirmado el comando de parada, pero no indica que se haya parado. Puede volver a inyectar. Comprueba su estado dentro de un momento.
  address_change_unconfirmed:
    message: El inversor no responde en el ID de unidad {old} ni en el {new}. Si no vuelve con luz de día, reconfigúralo con el ID de unidad {new}.
names:
  pv_dc_energy: Energía solar antes de la conversión
  pvn_energy: Energía del string {n}
  output_time: Tiempo de inyección
  output_time_today: Tiempo de inyección hoy
  grid_impedance: Impedancia de red
  relay_count: Cierres del relé de red
  last_trip_voltage: Tensión de red en el último disparo
  last_trip_frequency: Frecuencia de red en el último disparo
  display_brand: Marca en la pantalla
  display_type: Tipo en la pantalla
  display_language: Idioma de la pantalla
  operating_stage: Fase de funcionamiento
  grid_country: País de la norma de red
  impedance_check: Comprobación de impedancia de red
  stop: Parar
  overfrequency_trip_offset: Disparo por sobrefrecuencia sobre la nominal
  overfrequency_trip_cycles: Ciclos de disparo por sobrefrecuencia
  underfrequency_trip_offset: Disparo por subfrecuencia bajo la nominal
  underfrequency_trip_cycles: Ciclos de disparo por subfrecuencia
  overvoltage_trip: Disparo por sobretensión
  overvoltage_trip_cycles: Ciclos de disparo por sobretensión
  undervoltage_trip: Disparo por subtensión
  undervoltage_trip_cycles: Ciclos de disparo por subtensión
  impedance_jump_trip: Disparo por salto de impedancia de red
  impedance_trip: Disparo por impedancia de red
  leakage_jump_trip: Disparo por salto de corriente de fuga
  leakage_trip: Disparo por corriente de fuga
  insulation_trip: Disparo por resistencia de aislamiento
  clamp_voltage: Límite de elevación de tensión
  clamp_voltage_time: Tiempo permitido sobre el límite de elevación de tensión
states:
  operating_stage:
    initializing: Inicializando
    detecting_frequency: Detectando la frecuencia de red
    restarting: Reiniciando
    waiting: Esperando
    checking_grid: Comprobando la red
    feeding_in: Inyectando
    fault: Fallo
    idle: En reposo
    default: Modo predeterminado
    stopped: Parado
    calibrating: Calibrando
  grid_country:
    germany: Alemania
    italy: Italia
    taiwan: Taiwán
    special: Especial
    usa: EE. UU.
    spain: España
  display_language:
    english: Inglés
    italian: Italiano
    spanish: Español
    french: Francés
    german: Alemán
