<edges>
    <edge id="in" from="west" to="fork" speed="15"/>
    <edge id="main" from="fork" to="join" speed="15" priority="2"/>
    <edge id="bypass" from="fork" to="join" speed="15" priority="1" shape="300,0 400,150 600,150 700,0"/>
    <edge id="out" from="join" to="east" speed="15"/>
</edges>
