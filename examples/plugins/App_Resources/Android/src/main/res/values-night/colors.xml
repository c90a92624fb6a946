<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="card">#1c1e2a</color>
  <color name="accent">#9aa7ff</color>
</resources>
