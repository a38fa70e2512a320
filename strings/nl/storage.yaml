# Dutch, model-translated from strings/en/storage.yaml.
issues:
  save_failed:
    title: "Home Assistant kan de bestanden van {name} niet opslaan"
    description: |-
      Een bestand in de map .storage kon niet worden geschreven. Waarschijnlijk is de schijf vol: maak ruimte vrij via Instellingen > Systeem > Opslag.

      Home Assistant blijft het proberen. Tot het lukt, kun je batterijopdrachten wel beëindigen, maar geen nieuwe starten. Herstart het vóór die tijd, controleer daarna dan of de optimalisatie en je laadplannen zijn zoals je ze wilt.

      Deze melding verdwijnt als de bestanden zijn opgeslagen.
  file_newer:
    title: "Een bestand van {name} komt van een nieuwere versie"
    description: |-
      Een nieuwere versie van Modbus Inverter heeft `{file}` in de map .storage geschreven. Deze versie laat het bestand zoals het is, hervat er niets uit, en slaat niet op wat erin hoort.

      Installeer de nieuwere versie opnieuw, of zet een back-up van vóór de update terug.

      Eindigt de bestandsnaam op “journal”, dan worden batterijopdrachten geweigerd, en loopt een eerdere opdracht misschien nog. Controleer het batterijvermogen, en de laadtijden in de eigen app van de omvormer.
  file_unreadable:
    title: "Een bestand van {name} is niet te lezen"
    description: |-
      Home Assistant kan `{file}` in de map .storage niet openen. Het laat het bestand zoals het is, en slaat niet op wat erin hoort.

      Controleer de schijf en de rechten van het bestand, en herlaad daarna het integratie-item van de omvormer.

      Eindigt de bestandsnaam op “journal”, dan worden batterijopdrachten geweigerd, en loopt een eerdere opdracht misschien nog. Controleer het batterijvermogen, en de laadtijden in de eigen app van de omvormer.
exceptions:
  journal_protected:
    message: De batterijopdracht is niet verstuurd, omdat het bestand waarin staat hoe die wordt teruggedraaid, van een nieuwere versie komt of niet te lezen is. Zie Instellingen > Systeem > Reparaties.
