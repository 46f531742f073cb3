<component name="ProjectRunConfigurationManager">
  <configuration default="false" name="Circuits" type="Application" factoryName="Application">
    <option name="MAIN_CLASS_NAME" value="circuits.Circuits" />
    <module name="sketches" />
    <method v="2">
      <option name="Make" enabled="true" />
    </method>
  </configuration>
</component>
