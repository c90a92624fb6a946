<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="card">#ffffff</color>
  <color name="accent">#3c4fe0</color>
</resources>
