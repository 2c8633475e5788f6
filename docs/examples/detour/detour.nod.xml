<!-- netconvert -n detour.nod.xml -e detour.edg.xml -o detour.net.xml -->
<nodes>
    <node id="west" x="0" y="0"/>
    <node id="fork" x="300" y="0"/>
    <node id="join" x="700" y="0"/>
    <node id="east" x="1000" y="0"/>
</nodes>
