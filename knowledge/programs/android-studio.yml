title: Android Studio
name: Android Studio
programs: []
packages: [android-studio, google.androidstudio]
app: {mac: Android Studio, windows: Android/Android Studio}
