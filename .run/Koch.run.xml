<component name="ProjectRunConfigurationManager">
  <configuration default="false" name="Koch" type="Application" factoryName="Application">
    <option name="MAIN_CLASS_NAME" value="koch.Koch" />
    <module name="sketches" />
    <method v="2">
      <option name="Make" enabled="true" />
    </method>
  </configuration>
</component>
