<component name="ProjectRunConfigurationManager">
  <configuration default="false" name="Vines" type="Application" factoryName="Application">
    <option name="MAIN_CLASS_NAME" value="vines.Vines" />
    <module name="sketches" />
    <method v="2">
      <option name="Make" enabled="true" />
    </method>
  </configuration>
</component>
