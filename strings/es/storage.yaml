# Spanish, model-translated from strings/en/storage.yaml.
issues:
  save_failed:
    title: Home Assistant no puede guardar los archivos de {name}
    description: |-
      No se ha podido escribir un archivo de la carpeta .storage. Lo más probable es que el disco esté lleno: libera espacio en Configuración > Sistema > Almacenamiento.

      Home Assistant sigue intentándolo. Hasta que lo consiga, puedes terminar comandos de batería, pero no iniciar otros. Si se reinicia antes, comprueba después que el optimizador y tus planes de carga estén como quieres.

      Este mensaje desaparece cuando se han guardado los archivos.
  file_newer:
    title: Un archivo de {name} es de una versión más reciente
    description: |-
      Una versión más reciente de Modbus Inverter escribió `{file}` en la carpeta .storage. Esta versión lo deja como está, no reanuda nada de él y no guarda lo que le correspondería.

      Vuelve a instalar la versión más reciente, o restaura una copia de seguridad anterior a la actualización.

      Si el nombre del archivo termina en «journal», se rechazan los comandos de batería, y puede que uno anterior siga en marcha. Comprueba la potencia de la batería y los horarios de carga en la aplicación del inversor.
  file_unreadable:
    title: No se puede leer un archivo de {name}
    description: |-
      Home Assistant no puede abrir `{file}` en la carpeta .storage. Deja el archivo como está y no guarda lo que le correspondería.

      Comprueba el disco y los permisos del archivo, y después recarga la entrada del inversor.

      Si el nombre del archivo termina en «journal», se rechazan los comandos de batería, y puede que uno anterior siga en marcha. Comprueba la potencia de la batería y los horarios de carga en la aplicación del inversor.
exceptions:
  journal_protected:
    message: El comando de batería no se ha enviado porque el archivo que anota cómo deshacerlo es de una versión más reciente o no se puede leer. Consulta Configuración > Sistema > Reparaciones.
