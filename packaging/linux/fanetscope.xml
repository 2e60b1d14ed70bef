<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/xctsk">
    <comment>XCTrack task</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.xctsk"/>
  </mime-type>
  <mime-type type="application/x-fsdb">
    <comment>FS competition</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.fsdb"/>
  </mime-type>
  <mime-type type="application/x-seeyou-cup">
    <comment>SeeYou waypoints</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.cup"/>
  </mime-type>
  <mime-type type="application/x-openair">
    <comment>OpenAir airspace</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.openair"/>
  </mime-type>
  <mime-type type="application/vnd.pmtiles">
    <comment>PMTiles map</comment>
    <glob pattern="*.pmtiles"/>
  </mime-type>
  <mime-type type="application/x-mbtiles">
    <comment>MBTiles map</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <glob pattern="*.mbtiles"/>
  </mime-type>
</mime-info>
