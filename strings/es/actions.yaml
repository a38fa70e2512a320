# Spanish, model-translated from strings/en/actions.yaml.
services:
  read_registers:
    name: Leer registros
    description: Lee registros del inversor sin interpretarlos.
    fields:
      device_id: &device
        name: Inversor
        description: El inversor sobre el que se actúa.
      register_type:
        name: Tipo de registro
        description: Los registros de entrada usan la función 4, y los de retención, la función 3.
      address: &address
        name: Dirección
        description: El primer registro, tal como se envía por el bus.
      count:
        name: Cantidad
        description: Cuántos registros se leen.
  write_registers:
    name: Escribir registros
    description: Escribe directamente registros de retención, sin comprobar su significado. Requiere acceso de instalador.
    fields:
      device_id: *device
      address: *address
      values:
        name: Valores
        description: Una lista con un valor de 16 bits por registro.
  get_schedule:
    name: Obtener programación
    description: Devuelve las franjas de carga y descarga guardadas en el inversor.
    fields:
      device_id: *device
  set_schedule:
    name: Establecer programación
    description: Cambia las franjas horarias del inversor. Acepta lo que devuelve «Obtener programación» y solo escribe lo que difiere.
    fields:
      device_id: *device
      slots:
        name: Franjas
        description: Todas las franjas que deben existir, cada una con su tipo (kind), inicio (start) y fin (end). Las demás se borran.
      seasons:
        name: Temporadas
        description: Las temporadas con sus fechas, si el inversor las tiene.
      settings:
        name: Ajustes
        description: Los ajustes comunes a todas las franjas. Los que se omiten quedan como están.
  read_fault_log:
    name: Leer historial de fallos
    description: Devuelve los fallos que ha guardado el inversor, empezando por el más reciente.
    fields:
      device_id: *device
      limit:
        name: Límite
        description: El número máximo de entradas que se devuelven.
  send_command:
    name: Enviar comando
    description: Envía uno de los comandos propios de la marca, por su nombre.
    fields:
      device_id: *device
      command:
        name: Comando
        description: El nombre del comando, tal como figura en la página de la marca en el manual.
      values:
        name: Valores
        description: Los valores del comando por su nombre, en unidades reales.
  set_bus_address:
    name: Establecer dirección de bus
    description: Cambia el ID de unidad o la velocidad en baudios del inversor, y se adapta al cambio. Requiere acceso de instalador.
    fields:
      device_id: *device
      unit_id:
        name: ID de unidad
        description: La nueva dirección. Debe estar libre en el bus.
      baudrate:
        name: Velocidad en baudios
        description: La nueva velocidad. Solo para un inversor que esté solo en un puerto serie.
selector:
  register_type:
    options:
      input: De entrada (input)
      holding: De retención (holding)
