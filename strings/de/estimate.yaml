# German, model-translated from strings/en/estimate.yaml.
services:
  estimate_savings:
    name: Ersparnis schätzen
    description: Rechnet die letzten Tage deines Hauses nach und vergleicht die Stromkosten mit Optimierer mit denen bei Eigenverbrauch. Ändert nichts.
    fields:
      device_id:
        name: Wechselrichter
        description: Der Wechselrichter, für den die Aktion gilt.
      days:
        name: Tage
        description: Wie viele Tage nachgerechnet werden. Vier Wochen dauern einige Sekunden, ein Jahr dauert Minuten.
exceptions:
  estimate_days:
    message: "{days} der letzten {days_requested} Tage hatten sowohl Zählerwerte als auch Preise."
  estimate_too_few_days:
    message: Nur {days} der letzten {days_requested} Tage hatten sowohl Zählerwerte als auch Preise, zu wenige für eine Schätzung. Füge deine Netz- und Solarzähler zum Energie-Dashboard hinzu oder versuche es in ein paar Tagen erneut.
  estimate_forecast_recorded:
    message: Die Sonne wurde nach deiner Solarprognose geschätzt, wie sie einen halben Tag vorher lautete.
  estimate_forecast_partly_recorded:
    message: Die Sonne wurde nach deiner Solarprognose geschätzt, soweit diese aufgezeichnet war, und sonst nach den Vortagen.
  estimate_forecast_recent_days:
    message: Die Sonne wurde nach den Vortagen geschätzt, weil keine Solarprognose aufgezeichnet war.
  estimate_running:
    message: Eine andere Schätzung wird gerade berechnet. Versuche es erneut, wenn sie fertig ist.
  estimate_stopped:
    message: Die Schätzung wurde abgebrochen, weil der Eintrag des Wechselrichters neu geladen wurde oder Home Assistant beendet wird.
  estimate_no_price:
    message: Eine Schätzung braucht den Preis, den du für Strom zahlst. Wähle auf der Seite der Integration „Konfigurieren“ und dann „Preise“.
  estimate_no_recorder:
    message: Der Verlauf lässt sich nicht aus der Datenbank von Home Assistant lesen. Versuche es später erneut.
