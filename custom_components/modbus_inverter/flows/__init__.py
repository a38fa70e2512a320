"""The forms and checks behind the config flow, and the options flow."""
