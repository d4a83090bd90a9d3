<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="finite-front" tilewidth="48" tileheight="48" tilecount="24" columns="8">
 <image source="finite-front.png" width="384" height="144"/>
 <tile id="0" type="ground"/>
 <tile id="1" type="wall"/>
 <tile id="2" type="water"/>
 <tile id="3" type="crate"/>
 <tile id="8" type="player"/>
 <tile id="9" type="exit"/>
 <tile id="10" type="star"/>
 <tile id="16" type="chaser"/>
 <tile id="17" type="sentry"/>
 <tile id="18" type="gunner"/>
 <tile id="19" type="target"/>
</tileset>
