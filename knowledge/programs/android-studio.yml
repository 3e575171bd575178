title: Android Studio
docs: https://github.com/Homebrew/homebrew-cask/blob/HEAD/Casks/a/android-studio.rb
name: Android Studio
programs: []
packages: [android-studio, google.androidstudio]
app: {mac: Android Studio, windows: Android/Android Studio}
