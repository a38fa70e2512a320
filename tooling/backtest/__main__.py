"""Start the backtest without importing Home Assistant."""

from .standalone import skip_integration_init

if __name__ == "__main__":
    skip_integration_init()

    from .command_line import main

    main()
