# Dutch, model-translated from strings/en/alpha_ess.yaml.
options:
  step:
    readings:
      data:
        temperature_scale: Schaal van de omvormertemperatuur
        inverter_power_scale: Schaal van het uitgangs- en back-upvermogen
        meter_current_scale: Schaal van de meterstromen
        soc_setting_scale: Schaal van de ingestelde batterijniveaus
        battery_fault_table: Namen van batterijstoringen
      data_description:
        temperature_scale: Kies 0,01 als de temperatuur tien keer te hoog is.
        inverter_power_scale: Kies 0,1 als het uitgangsvermogen tien keer te hoog is.
        meter_current_scale: Kies een schaal als de stromen niet overeenkomen met vermogen gedeeld door spanning.
        soc_setting_scale: Kies 0,1 als het minimumniveau van de batterij tien keer zo hoog is als in de app.
        battery_fault_table: De storingsbits betekenen bij elke EMS-generatie iets anders, en geen register zegt welke generatie dit is.
exceptions:
  soc_scale_unclear:
    message: Deze omvormer telt zijn batterijniveaus in stappen van 1 % of van 0,1 %, en zijn huidige instellingen passen bij beide. Daarom is er niets geschreven. Vergelijk het minimumniveau van de batterij met de app van Alpha-ESS, en stel daarna “Schaal van de ingestelde batterijniveaus” (soc_setting_scale) in bij de opties van de integratie.
selector:
  temperature_scale:
    options:
      auto: &auto Afleiden uit de meetwaarden
      tenths: 0,1 °C
      hundredths: 0,01 °C
  inverter_power_scale:
    options:
      auto: *auto
      whole: 1 W
      tenths: 0,1 W
  meter_current_scale:
    options:
      auto: *auto
      whole: 1 A
      tenths: 0,1 A
      hundredths: 0,01 A
      thousandths: 0,001 A
  soc_setting_scale:
    options:
      auto: *auto
      whole: 1 %
      tenths: 0,1 %
  battery_fault_table:
    options:
      both: Beide betekenissen tonen
      ems_2: EMS 2.5
      ems_3: EMS 3.5 of 3.6
names:
  ac_power_ln: Uitgangsvermogen L{n}
  backup_voltage_ln: Back-upspanning L{n}
  backup_current_ln: Back-upstroom L{n}
  backup_power_ln: Back-upvermogen L{n}
  work_mode_code: Werkmoduscode
  master_firmware: Masterfirmware
  slave_firmware: Slavefirmware
  arm_firmware: ARM-firmware
  grid_import_energy_ln: Netafname L{n}
  grid_export_energy_ln: Teruglevering L{n}
  meter_power_factor_ln: Meter arbeidsfactor L{n}
  meter_ct_enabled: Meter stroomklem
  pv_meter_power: PV-meter vermogen
  pv_meter_energy: PV-meter energie
  pv_meter_reactive_power: PV-meter blindvermogen
  pv_meter_apparent_power: PV-meter schijnvermogen
  pv_meter_power_factor: PV-meter arbeidsfactor
  pv_meter_frequency: PV-meter frequentie
  pv_meter_voltage_ln: PV-meter spanning L{n}
  pv_meter_current_ln: PV-meter stroom L{n}
  pv_meter_power_ln: PV-meter vermogen L{n}
  pv_meter_reactive_power_ln: PV-meter blindvermogen L{n}
  pv_meter_apparent_power_ln: PV-meter schijnvermogen L{n}
  pv_meter_power_factor_ln: PV-meter arbeidsfactor L{n}
  pv_meter_ct_enabled: PV-meter stroomklem
  pv_meter_ct_ratio: PV-meter klemverhouding
  string_energy: Zonne-energie van de strings
  system_pv_energy: Zonne-energie volgens systeem
  external_pv_energy: Externe zonne-energie volgens systeem
  battery_grid_charge_energy: Batterij geladen uit het net
  battery_modules: Batterijmodules
  battery_module_type: Type batterijmodule
  battery_relays: Batterijrelais
  battery_time_remaining: Resterende batterijtijd
  battery_switch_closed: Batterijschakelaar dicht
  battery_cutoff_code: Afschakelcode batterij
  battery_ready: Battery-ready-modus
  min_cell_temperature_cell: Koudste cel
  max_cell_temperature_cell: Warmste cel
  bms_charge_permission: BMS-laadvrijgave
  bms_discharge_permission: BMS-ontlaadvrijgave
  bms_charge_power_limit: BMS max. laadvermogen
  bms_discharge_power_limit: BMS max. ontlaadvermogen
  bmu_firmware: BMU-firmware
  lmu_firmware: LMU-firmware
  iso_firmware: Firmware ISO-print
  usable_charge_soc: Bruikbaar laadniveau
  usable_discharge_soc: Bruikbaar ontlaadniveau
  remaining_charge_soc: Resterend laadniveau
  remaining_discharge_soc: Resterend ontlaadniveau
  inverter_battery_current: Batterijstroom bij omvormer
  inverter_battery_power: Batterijvermogen bij omvormer
  export_limit_percent: Terugleverlimiet %
  digital_output_n: Digitale uitgang {n}
  string_pv_size: Geïnstalleerd PV-vermogen strings
  external_pv_size: Geïnstalleerd PV-vermogen externe omvormer
  pv_coupling: PV-koppeling
  power_sensing: Vermogensmeting
  unbalanced_output: Ongelijke fasen
  charge_slots_enabled: Laadblokken aan
  discharge_slots_enabled: Ontlaadblokken aan
  dispatch_active: Dispatch actief
  dispatch_power: Dispatchvermogen
  dispatch_reactive_power: Dispatch blindvermogen
  dispatch_mode: Dispatchmodus
  dispatch_target_soc: Dispatch doelniveau
  dispatch_duration: Dispatchduur
states:
  bms_charge_permission:
    blocked: Geblokkeerd
    allowed: Toegestaan
    requested: Gevraagd
  bms_discharge_permission:
    blocked: Geblokkeerd
    allowed: Toegestaan
  battery_relays:
    open: Beide open
    discharge_only: Ontlaadrelais gesloten
    charge_only: Laadrelais gesloten
    closed: Beide gesloten
  battery_module_type:
    m4860: M4860
    m48100: M48100
    48112_p: 48112-P
    smile5_bat: SMILE5-BAT
    m4856_p: M4856-P
    bat_10_3p: BAT-10.3P
    bat_10_1p: BAT-10.1P
    bat_5_8p: BAT-5.8P
    bat5_jp: BAT5-JP
    bat_13_7p: BAT-13.7P
    bat_8_2pha: BAT-8.2PHA
  pv_coupling:
    ac: AC
    dc: DC
    hybrid: AC en DC
  power_sensing:
    clamps: Stroomklemmen voor net en PV
    grid_clamp: Klem voor net, meter voor PV
    pv_clamp: Meter voor net, klem voor PV
    meters: Meters voor net en PV
  dispatch_mode:
    pv_charging_only: Alleen met zon laden
    battery_power: Vast batterijvermogen
    load_following: Verbruik volgen
    maximum_output: Maximaal leveren
    self_use: Zelfverbruik
    maximum_charging: Maximaal laden
    maximum_grid_charging: Maximaal laden uit het net
    eco: Eco
    frequency_response: Frequentieregeling
    pv_power: Vast zonnevermogen
    no_charging: Niet laden
