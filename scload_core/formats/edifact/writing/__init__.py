"""Writing BAPLIE 2.2, after the SMDG manual: the ship as she leaves."""
