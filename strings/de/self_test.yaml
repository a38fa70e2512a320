# German, model-translated from strings/en/self_test.yaml.
entity:
  button:
    self_test:
      name: Selbsttest
  sensor:
    self_test_result:
      name: Selbsttest-Ergebnis
      state:
        not_run: Nicht ausgeführt
        running: Läuft
        passed: Bestanden
        incomplete: Unvollständig
        failed: Nicht bestanden
common:
  self_test_step_readings: Messwerte
  self_test_step_settings: Einstellungen des Wechselrichters
  self_test_step_charge: Laden
  self_test_step_discharge: Entladen
  self_test_step_hold: Halten
  self_test_step_block_charging: Laden sperren
  self_test_step_stop_export: Einspeisung stoppen
  self_test_step_expiry: Befehle laufen ab
  self_test_step_restore: Einstellungen wiederhergestellt
exceptions:
  # Why it does not start
  self_test_already_running:
    message: Der Selbsttest läuft bereits.
  self_test_battery_in_use:
    message: Der Selbsttest braucht die Batterie für sich allein, aber es besteht ein Befehl oder ein Ladeplan. Warte, bis er vorbei ist, oder wähle „Normal“ in „Batteriemodus“.
  self_test_no_connection:
    message: Der Selbsttest kann nicht starten, weil der Wechselrichter nicht antwortet.
  self_test_on_slave:
    message: Dieser Wechselrichter folgt seinem Master. Führe den Selbsttest am Master aus.
  # Why it was cut short
  self_test_ended_by_command:
    message: Der Test wurde gestoppt, oder ein anderer Befehl hat die Batterie übernommen. Wiederhole ihn, wenn die Batterie frei ist.
  self_test_ended_by_restart:
    message: Der Test wurde durch einen Neustart oder ein Neuladen der Integration abgebrochen. Wiederhole ihn.
  self_test_ended_by_link:
    message: Der Wechselrichter hat während des Tests nicht mehr geantwortet. Wiederhole den Test, sobald die Verbindung stabil ist.
  self_test_ended_by_power_cut:
    message: Ein Stromausfall hat den Test beendet. Wiederhole ihn, sobald das Netz wieder da ist.
  self_test_ended_by_controller:
    message: Eine andere Steuerung hat während des Tests die Batterie übernommen. Schalte diese Steuerung aus und wiederhole den Test.
  self_test_ended_by_error:
    message: Ein unerwarteter Fehler hat den Test beendet. Einzelheiten stehen im Protokoll.
  self_test_not_reached:
    message: Der Test hat diesen Schritt nicht erreicht.
  self_test_no_time:
    message: Für diesen Schritt blieb keine Zeit. Wiederhole den Test; die anderen Ergebnisse bleiben erhalten.
  # Readings
  self_test_readings_agree:
    message: Der Ladezustand ist bekannt, die Leistungen passen zusammen, und der Netzzähler ändert sich mit der Batterie.
  self_test_level_unknown:
    message: Der Wechselrichter liefert keinen Ladezustand. Prüfe die Verbindung zwischen Batterie und Wechselrichter.
  self_test_no_powers:
    message: Der Wechselrichter liefert keine Netzleistung oder keine Batterieleistung, daher lässt sich nichts messen. Prüfe, ob sein Zähler angeschlossen ist.
  self_test_grid_sign:
    message: Die Netzleistung hat das falsche Vorzeichen. Ändere „Netzleistung invertieren“ in den Optionen des Wechselrichters und wiederhole den Test.
  self_test_battery_sign:
    message: Die Batterieleistung hat das falsche Vorzeichen. Ändere „Batterieleistung invertieren“ in den Optionen des Wechselrichters und wiederhole den Test.
  self_test_both_signs:
    message: Netzleistung und Batterieleistung haben beide das falsche Vorzeichen. Ändere „Netzleistung invertieren“ und „Batterieleistung invertieren“ in den Optionen des Wechselrichters und wiederhole den Test.
  self_test_meter_reversed:
    message: Die Netzleistung hat das falsche Vorzeichen. Frage deinen Installateur, ob der Stromwandler des Zählers verkehrt herum sitzt oder der Wechselrichter so eingestellt ist, dass er das Vorzeichen umkehrt.
  self_test_sum:
    message: Sonne, Batterie und Netz liefern {watts} W mehr, als der Wechselrichter für das Haus anzeigt. Bitte deinen Installateur, Einbauort und Einstellungen des Zählers zu prüfen.
  self_test_scale:
    message: Die Netzleistung ändert sich {factor}-mal so stark wie die Batterieleistung. Bitte deinen Installateur zu prüfen, ob das Wandlerverhältnis des Zählers stimmt und ob weitere Wechselrichter diesem folgen.
  self_test_other_source:
    message: Das Haus verbraucht {watts} W mehr, als dieser Wechselrichter und das Netz liefern. Vielleicht läuft ein anderer Wechselrichter oder eine andere Batterie. Versuche es bei Dunkelheit erneut, oder wenn jenes Gerät aus ist.
  self_test_other_battery:
    message: Der Netzzähler hat sich weniger geändert als die Batterie. Vielleicht regelt eine andere Batterie oder ein Überschussregler dagegen. Schalte jenes Gerät aus und versuche es erneut.
  self_test_restless:
    message: Der Hausverbrauch schwankte zu stark, um den Zähler mit der Batterie zu vergleichen. Versuche es zu einer ruhigen Zeit erneut.
  self_test_battery_did_not_move:
    message: Kein Befehl hat die Batterieleistung genug verändert, um den Zähler daran zu prüfen. Versuche es erneut, wenn die Batterie weder voll noch leer ist.
  self_test_needs_readings:
    message: Das lässt sich erst beurteilen, wenn die Messwerte stimmen. Sieh dir jenen Schritt an.
  # Settings
  self_test_settings_clear:
    message: Der Wechselrichter steht auf Eigenverbrauch, ohne eigene Zeitfenster und ohne Befehl von anderer Stelle.
  self_test_settings_command:
    message: Eine andere Steuerung, etwa die App des Herstellers oder dein Versorger, gibt der Batterie Befehle. Sie kann einen Plan übersteuern. Schalte sie aus, wenn der Optimierer entscheiden soll.
  self_test_settings_mode:
    message: Der Wechselrichter ist im Modus „{mode}“, Pläne gehen aber von Eigenverbrauch aus. Ändere den Modus, wenn der Optimierer entscheiden soll.
  self_test_settings_slots:
    message: Der Wechselrichter hat einen eigenen Zeitplan mit den Zeitfenstern {slots}. Pläne berücksichtigen sie nicht. Schalte die Zeitfenster aus, wenn der Optimierer entscheiden soll.
  self_test_settings_mode_and_slots:
    message: Der Wechselrichter ist im Modus „{mode}“, mit den Zeitfenstern {slots}. Pläne gehen von Eigenverbrauch ohne Zeitplan aus. Ändere beides, wenn der Optimierer entscheiden soll.
  self_test_other_controller:
    message: Eine andere Steuerung gibt der Batterie einen Befehl, und der Test lässt ihn unangetastet. Versuche es erneut, wenn der Befehl beendet ist.
  # The modes
  self_test_followed:
    message: Die Batterie ging innerhalb von {delay} s auf {power} W und danach wieder zurück.
  self_test_stopped:
    message: Die Batterie stoppte innerhalb von {delay} s und lief danach wieder an.
  self_test_ignored:
    message: Der Wechselrichter hat den Befehl angenommen, aber die Batterie ist ihm nicht gefolgt. Der Optimierer und Pläne werden diesen Modus nicht verwenden.
  self_test_wrong_way:
    message: Die Batterie lief mit {power} W in die Gegenrichtung. Der Optimierer und Pläne werden diesen Modus nicht verwenden.
  self_test_too_much:
    message: Die Batterie lief mit {power} W, obwohl {asked} W angefordert waren. Der Optimierer und Pläne werden diesen Modus nicht verwenden.
  self_test_refused:
    message: Der Wechselrichter hat den Befehl nicht angenommen. Der Optimierer und Pläne werden diesen Modus nicht verwenden.
  self_test_did_not_end:
    message: Die Batterie ist dem Befehl gefolgt, aber danach nicht zum vorigen Betrieb zurückgekehrt. Prüfe den Wechselrichter. Der Optimierer und Pläne werden diesen Modus nicht verwenden.
  self_test_battery_full:
    message: Die Batterie ist voll; versuche es heute Abend.
  self_test_battery_empty:
    message: Die Batterie ist leer; versuche es, wenn die Sonne sie geladen hat.
  self_test_battery_resting:
    message: Die Batterie hat das Haus nicht versorgt, daher würde ein Halten nichts beweisen. Versuche es heute Abend.
  self_test_no_spare_sun:
    message: Kein übriger Solarstrom hat die Batterie geladen, daher gab es nichts zu sperren. Versuche es an einem sonnigen Vormittag.
  self_test_sun_is_charging:
    message: Die Sonne hat die Batterie schon schneller geladen, als der Test anfordert. Versuche es heute Abend.
  self_test_house_takes_too_little:
    message: Das Haus verbraucht zu wenig, um zu entladen, ohne ins Netz einzuspeisen. Versuche es heute Abend, während ein großes Gerät läuft.
  self_test_might_export:
    message: Der Wechselrichter hat mit viel mehr Leistung geladen als angefordert, daher könnte ein Entladen ins Netz einspeisen. Es wurde ausgelassen.
  self_test_import_limit:
    message: Mit dem Befehl käme das Haus über seine Bezugsgrenze. Versuche es, wenn das Haus weniger verbraucht.
  self_test_flash_budget:
    message: Die heutigen Schreibvorgänge in den Speicher des Wechselrichters sind aufgebraucht. Versuche es morgen.
  self_test_not_sent:
    message: Der Befehl hat den Wechselrichter nicht erreicht. Versuche es erneut, sobald die Verbindung stabil ist.
  self_test_held_back:
    message: Die Batterie ist fast voll oder fast leer, zu kalt oder wird von einer Grenze im Wechselrichter gebremst. Versuche es später erneut.
  self_test_own_program:
    message: Vielleicht hat der eigene Zeitplan oder Modus des Wechselrichters die Batterie gesteuert. Versuche es außerhalb seiner Zeitfenster.
  self_test_unclear:
    message: Die Sonne oder der Hausverbrauch schwankte zu stark für ein Urteil. Versuche es zu einer ruhigen Zeit erneut.
  self_test_still_commanded:
    message: Die Batterie war nach einem früheren Schritt nicht zum vorigen Betrieb zurückgekehrt. Prüfe den Wechselrichter und versuche es erneut.
  # Stopping export
  self_test_export_stopped:
    message: Die Einspeisung stoppte innerhalb von {delay} s und setzte danach wieder ein.
  self_test_still_exports:
    message: Der Wechselrichter hat den Befehl angenommen, aber weiter {power} W eingespeist. Der Optimierer wird die Einspeisung nicht stoppen.
  self_test_no_export:
    message: Es wurde nichts eingespeist, daher gab es nichts zu stoppen. Versuche es bei Sonnenschein, wenn die Batterie voll ist.
  # Expiry
  self_test_lapsed:
    message: Ein Befehl, der nicht mehr erneuert wurde, endete nach {delay} s von selbst. Fällt Home Assistant aus, kehrt der Wechselrichter zu seinem eigenen Programm zurück.
  self_test_did_not_lapse:
    message: Ein Befehl lief {delay} s nach seiner letzten Erneuerung immer noch. Fällt Home Assistant aus, kann ein Befehl weiterlaufen. Der Optimierer und Pläne berücksichtigen das.
  self_test_needs_command:
    message: Dafür muss die Batterie sechs Minuten lang einem Befehl zum Laden, Halten oder Entladen folgen. Versuche es heute Abend, bei einem Ladezustand zwischen 20 und 80 %.
  # Restore
  self_test_restored:
    message: Alle Einstellungen sind wie zuvor, und der Wechselrichter folgt seinem eigenen Programm.
  self_test_not_restored:
    message: "Diese Einstellungen sind nicht wie vor dem Test: {settings}. Stelle sie zurück, sofern du sie nicht selbst geändert hast."
  self_test_not_undone:
    message: Der Wechselrichter ist nicht zu seinem eigenen Programm zurückgekehrt. Prüfe ihn und sieh unter „Reparaturen“ nach.
  self_test_settings_changed:
    message: Während des Tests wurde aus Home Assistant eine Einstellung geändert, daher war kein Vergleich möglich. Wiederhole den Test.
  self_test_nothing_to_restore:
    message: Es wurde kein Befehl gegeben, daher gab es nichts wiederherzustellen. Sieh dir die anderen Schritte an.
  # What the optimizer and plans say
  optimizer_self_test:
    message: Der Selbsttest steuert die Batterie
  optimizer_own_schedule:
    message: Der eigene Zeitplan des Wechselrichters läuft. Die Ersparnis wird mit reinem Eigenverbrauch verglichen und enthält daher, was dieser Zeitplan schon spart
  optimizer_not_following:
    message: Der Wechselrichter hat den Befehl angenommen, aber die Batterie folgt ihm nicht
  optimizer_fault_not_following:
    message: Die Batterie ist ihm nicht gefolgt. Drücke „Selbsttest“, um herauszufinden, welche Befehle funktionieren.
  optimizer_fault_excess_power:
    message: Die Batterie hat viel mehr Leistung aufgenommen als angefordert und die Bezugsgrenze überschritten. Drücke „Selbsttest“, um herauszufinden, welche Befehle funktionieren.
  optimizer_failed_charge:
    message: Das Laden wird ausgelassen, weil es den Selbsttest nicht bestanden hat.
  optimizer_failed_discharge:
    message: Das Entladen wird ausgelassen, weil es den Selbsttest nicht bestanden hat.
  optimizer_failed_hold:
    message: Das Halten wird ausgelassen, weil es den Selbsttest nicht bestanden hat.
  optimizer_failed_block_charging:
    message: Das Sperren des Ladens wird ausgelassen, weil es den Selbsttest nicht bestanden hat.
  optimizer_failed_stop_export:
    message: Das Stoppen der Einspeisung wird ausgelassen, weil es den Selbsttest nicht bestanden hat.
  optimizer_failed_expiry:
    message: Im Selbsttest sind Befehle nicht abgelaufen. Sie gelten daher als dauerhaft gespeichert, und die Batterie wird nicht ins Netz entladen.
  plan_charge_failed_self_test:
    message: Das Laden hat den Selbsttest an diesem Wechselrichter nicht bestanden, daher lassen Pläne es aus. Siehe „Selbsttest-Ergebnis“. Um wieder zu planen, wiederhole den Selbsttest, bis das Laden besteht.
  plan_excess_power:
    message: Die Batterie hat viel mehr Leistung aufgenommen als angefordert und die Bezugsgrenze überschritten.
