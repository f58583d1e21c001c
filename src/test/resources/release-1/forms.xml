<?xml version="1.0" encoding="UTF-8"?>
<regression>
  <item info="1" string="The baker has sold two loaves .">
    <lf>
      <node id="n1" pred="have" tense="pres" mood="dcl">
        <rel name="Arg0">
          <node id="n2" pred="baker" num="sg">
            <rel name="Det">
              <node id="n4" pred="the"/>
            </rel>
          </node>
        </rel>
        <rel name="Arg1">
          <node id="n3" pred="sell" aspect="perf">
            <rel name="Arg0">
              <node idref="n2"/>
            </rel>
            <rel name="Arg1">
              <node id="n5" pred="loaf" num="pl">
                <rel name="Mod">
                  <node id="n6" pred="two"/>
                </rel>
              </node>
            </rel>
          </node>
        </rel>
      </node>
    </lf>
  </item>
  <item info="2" string="The key that the clerk lost is old .">
    <lf>
      <node id="n1" pred="be" tense="pres" mood="dcl">
        <rel name="Arg0">
          <node id="n2" pred="key" num="sg">
            <rel name="Det">
              <node id="n4" pred="the"/>
            </rel>
            <rel name="GenRel">
              <node id="n5" pred="lose" tense="past">
                <rel name="Arg0">
                  <node id="n6" pred="clerk" num="sg">
                    <rel name="Det">
                      <node id="n7" pred="the"/>
                    </rel>
                  </node>
                </rel>
                <rel name="Arg1">
                  <node idref="n2"/>
                </rel>
              </node>
            </rel>
          </node>
        </rel>
        <rel name="Arg1">
          <node id="n3" pred="old">
            <rel name="Arg0">
              <node idref="n2"/>
            </rel>
          </node>
        </rel>
      </node>
    </lf>
  </item>
  <item info="3" string="We said that the cook slept .">
    <lf>
      <node id="n1" pred="say" tense="past" mood="dcl">
        <rel name="Arg0">
          <node id="n2" pred="we"/>
        </rel>
        <rel name="Arg1">
          <node id="n3" pred="sleep" tense="past">
            <rel name="Arg0">
              <node id="n4" pred="cook" num="sg">
                <rel name="Det">
                  <node id="n5" pred="the"/>
                </rel>
              </node>
            </rel>
          </node>
        </rel>
      </node>
    </lf>
  </item>
</regression>
