<?xml version="1.0" encoding="UTF-8"?>

<net version="1.9" junctionCornerDetail="5" limitTurnSpeed="5.50">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,1000.00,150.00" origBoundary="0.00,0.00,1000.00,150.00" projParameter="!"/>

    <edge id=":fork_0" function="internal">
        <lane id=":fork_0_0" index="0" speed="15.00" length="8.13" shape="297.86,-1.60 305.99,-1.60"/>
    </edge>
    <edge id=":fork_1" function="internal">
        <lane id=":fork_1_0" index="0" speed="7.85" length="7.51" shape="297.86,-1.60 299.35,-1.33 300.82,-0.53 302.27,0.80 303.70,2.67"/>
    </edge>
    <edge id=":join_0" function="internal">
        <lane id=":join_0_0" index="0" speed="15.00" length="8.13" shape="694.01,-1.60 702.14,-1.60"/>
    </edge>
    <edge id=":join_1" function="internal">
        <lane id=":join_1_0" index="0" speed="7.85" length="7.51" shape="696.30,2.67 697.73,0.80 699.18,-0.53 700.65,-1.33 702.14,-1.60"/>
    </edge>

    <edge id="bypass" from="fork" to="join" priority="1" shape="300.00,0.00 400.00,150.00 600.00,150.00 700.00,0.00">
        <lane id="bypass_0" index="0" speed="15.00" length="548.58" shape="303.70,2.67 400.86,148.40 599.14,148.40 696.30,2.67"/>
    </edge>
    <edge id="in" from="west" to="fork" priority="-1">
        <lane id="in_0" index="0" speed="15.00" length="297.86" shape="0.00,-1.60 297.86,-1.60"/>
    </edge>
    <edge id="main" from="fork" to="join" priority="2">
        <lane id="main_0" index="0" speed="15.00" length="388.03" shape="305.99,-1.60 694.01,-1.60"/>
    </edge>
    <edge id="out" from="join" to="east" priority="-1">
        <lane id="out_0" index="0" speed="15.00" length="297.86" shape="702.14,-1.60 1000.00,-1.60"/>
    </edge>

    <junction id="east" type="dead_end" x="1000.00" y="0.00" incLanes="out_0" intLanes="" shape="1000.00,-3.20 1000.00,0.00"/>
    <junction id="fork" type="priority" x="300.00" y="0.00" incLanes="in_0" intLanes=":fork_0_0 :fork_1_0" shape="302.37,3.56 305.03,1.78 304.61,0.79 304.68,0.45 304.93,0.20 305.37,0.05 305.99,0.00 305.99,-3.20 297.86,-3.20 297.86,0.00 299.31,0.40 300.06,0.89 300.82,1.58 301.59,2.47">
        <request index="0" response="00" foes="00" cont="0"/>
        <request index="1" response="00" foes="00" cont="0"/>
    </junction>
    <junction id="join" type="priority" x="700.00" y="0.00" incLanes="main_0 bypass_0" intLanes=":join_0_0 :join_1_0" shape="702.14,0.00 702.14,-3.20 694.01,-3.20 694.01,0.00 695.07,0.20 695.32,0.45 695.39,0.79 695.27,1.24 694.97,1.78 697.63,3.56 699.18,1.58 699.94,0.89 700.69,0.40 701.42,0.10">
        <request index="0" response="00" foes="10" cont="0"/>
        <request index="1" response="01" foes="01" cont="0"/>
    </junction>
    <junction id="west" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-3.20"/>

    <connection from="bypass" to="out" fromLane="0" toLane="0" via=":join_1_0" dir="l" state="m"/>
    <connection from="in" to="main" fromLane="0" toLane="0" via=":fork_0_0" dir="s" state="M"/>
    <connection from="in" to="bypass" fromLane="0" toLane="0" via=":fork_1_0" dir="l" state="M"/>
    <connection from="main" to="out" fromLane="0" toLane="0" via=":join_0_0" dir="s" state="M"/>

    <connection from=":fork_0" to="main" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":fork_1" to="bypass" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":join_0" to="out" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":join_1" to="out" fromLane="0" toLane="0" dir="l" state="M"/>

</net>
