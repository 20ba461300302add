"""The settings dialog. To add a page, write a `SettingsPage` and list it in `dialog.PAGES`."""
