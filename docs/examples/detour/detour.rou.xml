<routes>
    <vType id="car" sigma="0" speedDev="0"/>
    <route id="direct" edges="in main out"/>
    <flow id="car" type="car" route="direct" begin="0" period="5" number="12" departSpeed="max"/>
</routes>
