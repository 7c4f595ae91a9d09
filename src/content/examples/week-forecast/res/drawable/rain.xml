<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="44dp"
    android:height="44dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#6C8394"
        android:pathData="M7,16 a4.5,4.5 0 0 1 -0.5,-9 a6,6 0 0 1 11.4,1 a4,4 0 0 1 -0.4,8 Z" />

    <path
        android:fillColor="#2C8FD6"
        android:pathData="M8,18 h1.5 l-1.5,4 h-1.5 Z M12.5,18 h1.5 l-1.5,4 h-1.5 Z M17,18 h1.5 l-1.5,4 h-1.5 Z" />
</vector>
