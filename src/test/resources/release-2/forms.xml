<?xml version="1.0" encoding="UTF-8"?>
<regression>
  <item numOfParses="1" info="1" string="Yesterday , the old goats were n't fed by Kim .">
    <lf>
      <node id="n1" pred="be" tense="past" mood="dcl" commas="given" begin="25" end="29">
        <rel name="Arg0">
          <node id="n2" pred="goat" num="pl" begin="19" end="24">
            <rel name="Det">
              <node id="n6" pred="the" begin="11" end="14"/>
            </rel>
            <rel name="Mod">
              <node id="n7" pred="old" begin="15" end="18"/>
            </rel>
          </node>
        </rel>
        <rel name="Arg1">
          <node id="n3" pred="feed" voice="passive" begin="33" end="36">
            <rel name="Arg1">
              <node idref="n2"/>
            </rel>
            <rel name="Mod">
              <node id="n8" pred="by" place="end" begin="37" end="39">
                <rel name="Arg1">
                  <node id="n9" pred="Kim" num="sg" begin="40" end="43"/>
                </rel>
              </node>
            </rel>
          </node>
        </rel>
        <rel name="Mod">
          <node id="n4" pred="yesterday" num="sg" place="front" comma="after" begin="0" end="9"/>
        </rel>
        <rel name="Mod">
          <node id="n5" pred="not" style="contracted" begin="29" end="32"/>
        </rel>
      </node>
    </lf>
  </item>
</regression>
