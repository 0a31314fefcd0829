"""Mouse, touch screen and keys, a scripted driver's finger, and the help under the mouse."""
