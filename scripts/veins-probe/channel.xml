<?xml version="1.0" encoding="UTF-8"?>
<root>
  <AnalogueModels>
    <AnalogueModel type="SimplePathlossModel"><parameter name="alpha" type="double" value="2.0"/></AnalogueModel>
    <AnalogueModel type="SimpleObstacleShadowing"/>
  </AnalogueModels>
  <Decider type="Decider80211p"><parameter name="centerFrequency" type="double" value="5.890e9"/></Decider>
  <Antenna type="SampledAntenna1D" id="lopsided">
    <parameter name="samples" type="string" value="3 2 0 -1 -2 4 1 5"/>
  </Antenna>
  <obstacles>
    <type id="building" db-per-cut="3" db-per-meter="0.2"/>
    <poly id="shed" type="building" color="#F00" shape="140,95 143,95 143,106 140,106"/>
    <poly id="hall" type="building" color="#F00" shape="240,300 260,300 260,320 240,320"/>
  </obstacles>
</root>
