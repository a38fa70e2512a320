# Italian, model-translated from strings/en/estimate.yaml.
services:
  estimate_savings:
    name: Stima il risparmio
    description: Simula gli ultimi giorni della tua casa e confronta la bolletta dell’ottimizzatore con quella dell’autoconsumo. Non modifica nulla.
    fields:
      device_id:
        name: Inverter
        description: L’inverter su cui agire.
      days:
        name: Giorni
        description: Quanti giorni simulare. Per quattro settimane servono alcuni secondi, per un anno alcuni minuti.
exceptions:
  estimate_days:
    message: "{days} degli ultimi {days_requested} giorni avevano sia le letture del contatore sia i prezzi."
  estimate_too_few_days:
    message: Solo {days} degli ultimi {days_requested} giorni avevano sia le letture del contatore sia i prezzi, troppo pochi per una stima. Aggiungi i contatori di rete e del fotovoltaico alla dashboard Energia, oppure riprova tra qualche giorno.
  estimate_forecast_recorded:
    message: Il sole è stato stimato con la tua previsione solare, com’era mezza giornata prima.
  estimate_forecast_partly_recorded:
    message: Il sole è stato stimato con la tua previsione solare dove era registrata, e altrimenti in base ai giorni precedenti.
  estimate_forecast_recent_days:
    message: Il sole è stato stimato in base ai giorni precedenti, perché non era registrata alcuna previsione solare.
  estimate_running:
    message: È in corso il calcolo di un’altra stima. Riprova quando è finito.
  estimate_stopped:
    message: La stima è stata fermata perché la voce dell’inverter è stata ricaricata o Home Assistant si sta arrestando.
  estimate_no_price:
    message: Per una stima serve il prezzo che paghi per l’energia. Scegli «Configura» nella pagina dell’integrazione, e poi «Prezzi».
  estimate_no_recorder:
    message: Non è possibile leggere la cronologia dal database di Home Assistant. Riprova più tardi.
