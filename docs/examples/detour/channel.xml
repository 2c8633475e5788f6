<AnalogueModels>
    <AnalogueModel type="SimplePathlossModel"/>
    <AnalogueModel type="LogNormalShadowing">
        <parameter name="sigma" type="double" value="3"/>
    </AnalogueModel>
</AnalogueModels>
