<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="32dp"
    android:height="32dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#B3FFFFFF"
        android:pathData="M12,2 L17.6,10.5 a7,7 0 1 1 -11.2,0 Z" />
</vector>
