<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="finite-front" tilewidth="48" tileheight="48" tilecount="48" columns="8">
 <image source="finite-front.png" width="384" height="288"/>
 <tile id="0" type="ground"/>
 <tile id="1" type="wall"/>
 <tile id="2" type="water"/>
 <tile id="3" type="crate"/>
 <tile id="4" type="mud"/>
 <tile id="5" type="ice"/>
 <tile id="6" type="thicket"/>
 <tile id="8" type="player"/>
 <tile id="9" type="exit"/>
 <tile id="10" type="star"/>
 <tile id="11" type="shield"/>
 <tile id="12" type="rapid"/>
 <tile id="13" type="spread"/>
 <tile id="14" type="freeze"/>
 <tile id="15" type="mine"/>
 <tile id="16" type="chaser"/>
 <tile id="17" type="sentry"/>
 <tile id="18" type="gunner"/>
 <tile id="19" type="target"/>
 <tile id="20" type="patroller"/>
 <tile id="21" type="sniper"/>
 <tile id="22" type="miner"/>
 <tile id="23" type="mortar"/>
 <tile id="24" type="bulwark"/>
 <tile id="25" type="lurker"/>
 <tile id="32" type="harvester"/>
 <tile id="33" type="scarab"/>
 <tile id="34" type="citadel"/>
 <tile id="35" type="marshal"/>
 <tile id="40" type="player2"/>
 <tile id="41" type="player3"/>
 <tile id="42" type="player4"/>
</tileset>
