contents: المحتويات
cover: الغلاف
title-page: صفحة العنوان
part: الجزء
chapter: الفصل
section: القسم
appendix: الملحق
appendices: الملاحق
notes: الحواشي
references: المراجع
index: الفهرس
solutions: الحلول
list-of-figures: قائمة الأشكال
list-of-tables: قائمة الجداول
edited-by: "تحرير {name}"
translated-by: "ترجمة {name}"
version: "الإصدار {version}"
page-of: "صفحة {page} من {pages}"
instructor-edition: نسخة المعلم
back-to-text: العودة إلى النص
and: و
colon: ":"
cited-in: ورد في
figure: الشكل
table: الجدول
equation: المعادلة
listing: الشفرة
see: انظر
see-also: انظر أيضًا
image: صورة
embedded: محتوى مضمّن
page: صفحة
instructor: للمعلم
note: ملاحظة
tip: نصيحة
important: مهم
warning: تحذير
caution: تنبيه
objectives: الأهداف
questions: الأسئلة
keypoints: النقاط الرئيسية
prereq: المتطلبات المسبقة
checklist: قائمة التحقق
discussion: مناقشة
exercise: تمرين
challenge: تحدٍّ
hint: تلميح
solution: الحل
details: التفاصيل
theorem: مبرهنة
lemma: تمهيدية
corollary: نتيجة
proposition: قضية
conjecture: حدسية
hypothesis: فرضية
definition: تعريف
example: مثال
algorithm: خوارزمية
remark: ملاحظة
proof: برهان
previous: السابق
next: التالي
home: الرئيسية
lessons: الدروس
on-this-page: في هذه الصفحة
skip: انتقل إلى النص
link-here: رابط إلى هذا القسم
search: بحث
found: "النتائج: {count}"
none-found: لا توجد نتائج
search-failed: تعذّر تحميل البحث
more: عرض المزيد
close: إغلاق
copy: نسخ
copied: تم النسخ
dark-mode: الوضع الداكن
download: تنزيل
start: ابدأ القراءة
slides: الشرائح
handout: نشرة
schedule: الجدول الزمني
lesson: الدرس
starts: البداية
duration: المدة
teaching: الشرح
exercises: التمارين
minutes: "{count} دقيقة"
draft: مسودة
not-found: الصفحة غير موجودة
