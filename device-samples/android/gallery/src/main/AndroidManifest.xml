<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="dev.frond.samples.gallery">

  <uses-sdk android:minSdkVersion="21" android:targetSdkVersion="35"/>

  <application
      android:allowBackup="false"
      android:icon="@android:drawable/ic_menu_gallery"
      android:label="Frond Gallery"
      android:theme="@android:style/Theme.Material.NoActionBar">
    <activity android:name=".GalleryActivity" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
    </activity>
    <activity android:name=".PictureActivity" android:exported="false"/>
  </application>
</manifest>
