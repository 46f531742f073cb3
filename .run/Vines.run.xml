<component name="ProjectRunConfigurationManager">
  <configuration default="false" name="Vines" type="Application" factoryName="Application">
    <option name="MAIN_CLASS_NAME" value="vines.Vines" />
    <option name="VM_PARAMETERS" value="--enable-native-access=ALL-UNNAMED" />
    <module name="sketches" />
    <method v="2">
      <option name="Make" enabled="true" />
    </method>
  </configuration>
</component>
