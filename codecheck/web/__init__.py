"""The worksheet: a local page on the same calls and templates as the reports. It only handles requests."""
