<component name="ProjectRunConfigurationManager">
  <configuration default="false" name="Circuits" type="Application" factoryName="Application">
    <option name="MAIN_CLASS_NAME" value="circuits.Circuits" />
    <option name="VM_PARAMETERS" value="--enable-native-access=ALL-UNNAMED" />
    <module name="sketches" />
    <method v="2">
      <option name="Make" enabled="true" />
    </method>
  </configuration>
</component>
