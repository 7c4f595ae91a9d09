<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="44dp"
    android:height="44dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#A9B8C2"
        android:pathData="M7,19 a4.5,4.5 0 0 1 -0.5,-9 a6,6 0 0 1 11.4,1 a4,4 0 0 1 -0.4,8 Z" />
</vector>
