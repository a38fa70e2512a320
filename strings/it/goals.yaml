# Italian, model-translated from strings/en/goals.yaml.
services:
  set_battery_goal:
    name: Imposta obiettivo batteria
    description: Fa sì che l’ottimizzatore assicuri un livello della batteria entro una scadenza, per un temporale o un’interruzione programmata. Tiene conto del sole e della casa, e compra il resto quando l’energia costa meno.
    fields:
      device_id:
        name: Inverter
        description: L’inverter la cui batteria deve essere pronta.
      target_soc:
        name: Livello obiettivo
        description: La batteria deve avere almeno questo livello.
      ready_by:
        name: Pronta entro
        description: Fino a sette giorni in anticipo. In YAML può essere anche un orario, che indica la prossima volta in cui ricorre.
      until:
        name: Mantieni fino a
        description: Il livello viene mantenuto fino a questo momento. Se manca la corrente, la batteria alimenta comunque la casa.
      request:
        name: Nome
        description: Gli obiettivi con nomi diversi restano uno accanto all’altro. Un nuovo obiettivo sostituisce quello con lo stesso nome.
  clear_battery_goal:
    name: Cancella obiettivo batteria
    description: Cancella un obiettivo, o tutti.
    fields:
      device_id:
        name: Inverter
        description: L’inverter che ha l’obiettivo.
      request:
        name: Nome
        description: L’obiettivo da cancellare. Lascia vuoto per cancellarli tutti.
exceptions:
  goal_needs_optimizer:
    message: Un obiettivo fa parte del piano dell’ottimizzatore. Imposta «Ottimizzatore» su «Acceso», oppure su «Anteprima» per provarlo senza caricare.
  too_many_goals:
    message: Possono esserci al massimo {maximum} obiettivi alla volta. Cancellane prima uno.
  bad_goal_end:
    message: Il valore di {field} deve cadere entro {days} giorni dalla scadenza dell’obiettivo, e «{value}» non vi rientra.
  goal_in_preview:
    message: In «Anteprima» non ci sarà alcuna carica per l’obiettivo ({target_soc} % il {ready_by}).
  goal_in_off:
    message: Finché l’ottimizzatore è spento, non ci sarà alcuna carica per l’obiettivo ({target_soc} % il {ready_by}).
  goal_out_of_reach:
    message: L’obiettivo ({target_soc} % il {ready_by}) non è raggiungibile. La batteria ci si avvicina il più possibile.
  optimizer_near_goal:
    message: Intorno alla scadenza di un obiettivo l’inverter segue il proprio programma, così la batteria può alimentare la casa se manca la corrente
issues:
  goal_missed:
    title: La batteria di {name} ha mancato un obiettivo
    description: |-
      La batteria doveva avere il {target_soc} % il {ready_by}, e aveva il {soc} % il {read_at}.

      La cronologia di «Stato dell’ottimizzatore» mostra che cosa stava facendo l’ottimizzatore. Le cause più comuni sono poco tempo, una potenza di carica bassa, un livello massimo o un limite di prelievo, un altro comando o una connessione persa. L’autoverifica mostra se l’inverter segue i comandi.

      Questo messaggio scompare quando un obiettivo viene raggiunto.
