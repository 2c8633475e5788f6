<fcd-export>
    <timestep time="60"/>
    <timestep time="120"/>
</fcd-export>
