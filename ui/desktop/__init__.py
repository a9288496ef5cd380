"""A way in: the menu, its dialogs, and the state and widgets that the panels share."""
