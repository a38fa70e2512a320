# Spanish, model-translated from strings/en/estimate.yaml.
services:
  estimate_savings:
    name: Estimar el ahorro
    description: Simula los últimos días de tu casa y compara la factura del optimizador con la del autoconsumo. No cambia nada.
    fields:
      device_id:
        name: Inversor
        description: El inversor sobre el que se actúa.
      days:
        name: Días
        description: Cuántos días se simulan. Cuatro semanas tardan unos segundos, y un año, minutos.
exceptions:
  estimate_days:
    message: "{days} de los últimos {days_requested} días tenían lecturas del contador y precios."
  estimate_too_few_days:
    message: Solo {days} de los últimos {days_requested} días tenían lecturas del contador y precios, y no bastan para una estimación. Añade tus contadores de red y solar al panel de energía, o inténtalo de nuevo dentro de unos días.
  estimate_forecast_recorded:
    message: El sol se calculó con tu previsión solar, tal como estaba medio día antes.
  estimate_forecast_partly_recorded:
    message: El sol se calculó con tu previsión solar donde estaba registrada, y en el resto, a partir de los días anteriores.
  estimate_forecast_recent_days:
    message: El sol se calculó a partir de los días anteriores, porque no había ninguna previsión solar registrada.
  estimate_running:
    message: Se está calculando otra estimación. Inténtalo de nuevo cuando termine.
  estimate_stopped:
    message: La estimación se ha detenido porque se ha recargado la entrada del inversor o Home Assistant se está deteniendo.
  estimate_no_price:
    message: Una estimación necesita el precio que pagas por la luz. Elige «Configurar» en la página de la integración, y después «Precios».
  estimate_no_recorder:
    message: No se puede leer el historial de la base de datos de Home Assistant. Inténtalo más tarde.
