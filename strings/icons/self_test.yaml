entity:
  button:
    self_test: {default: "mdi:clipboard-play-outline"}
  sensor:
    self_test_result: {default: "mdi:clipboard-check-outline"}
