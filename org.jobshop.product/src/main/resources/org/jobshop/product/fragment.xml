<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.eclipse.core.runtime.products" id="org.jobshop.dsl.ui.product">
    <product name="Job Shop" application="org.jobshop.dsl.ui.application">
      <property name="appName" value="Job Shop"/>
      <property name="version" value="@version@"/>
      <property name="aboutText"
                value="Job Shop @version@&#10;&#10;Schedules, control limits and product mixes for job shops.&#10;&#10;Build @build@"/>
      <property name="aboutImage" value="platform:/plugin/org.jobshop.dsl.ui/icons/logo.svg"/>
      <property name="windowImages" value="icons/shop.svg"/>
      <property name="preferenceCustomization" value="platform:/plugin/org.jobshop.dsl.ui/plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.core.runtime.applications" id="org.jobshop.dsl.ui.application">
    <application>
      <run class="org.jobshop.dsl.ui.splash.ShopApplication"/>
    </application>
  </extension>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.jobshop.dsl.ui.help.ManualHelp"/>
  </extension>
  <!-- Help Contents would stand below Job Shop Manual, and do the same. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.jobshop.product.hidden" name="Hidden"/>
    <activityPatternBinding activityId="org.jobshop.product.hidden" pattern="org\.eclipse\.ui\.help\.helpContents"/>
  </extension>
</fragment>
