"""Points, codecs and controls: what a make is written in."""
